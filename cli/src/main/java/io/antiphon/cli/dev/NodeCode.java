package io.antiphon.cli.dev;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.cli.code.SourceFiles;
import io.antiphon.cli.folder.Home;
import io.antiphon.cli.folder.UserException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** The Node code of a skill, which {@code sdk/node} knows how to find and to serve. */
record NodeCode(Path skill, Path folder) {

    /** The host stands in for these, and installing them would bring the whole AWS SDK. */
    private static final Set<String> STOOD_IN_FOR =
            Set.of("ask-sdk-s3-persistence-adapter", "ask-sdk-dynamodb-persistence-adapter");

    private record Outcome(int status, String output) {}

    static Optional<NodeCode> find(Path skill, SourceFiles sources) {
        if (!Files.isDirectory(skill) || sources.ending(".js", ".mjs", ".cjs").isEmpty()) {
            return Optional.empty();
        }
        Path absolute = skill.toAbsolutePath().normalize();
        Outcome located = run(absolute, "node", host(), "--locate", absolute.toString());
        if (located.status() == 0) {
            return Optional.of(new NodeCode(
                    absolute, Path.of(located.output().lines().toList().getLast())));
        }
        if (located.output().contains("No Node code in")) {
            return Optional.empty();
        }
        throw new UserException(located.output());
    }

    static String host() {
        return Home.file("node/bin/antiphon-node.js").toString();
    }

    /** Installs the dependencies if any is missing. It runs none of their scripts, and changes no file of the skill. */
    void install(Consumer<String> say) throws IOException {
        Path manifest = folder.resolve("package.json");
        if (!Files.exists(manifest) || dependencies(manifest).stream().allMatch(this::isAvailable)) {
            return;
        }
        say.accept("Installing its dependencies with npm.");
        Outcome npm = run(
                folder,
                "npm",
                "install",
                "--no-save",
                "--omit=dev",
                "--ignore-scripts",
                "--no-audit",
                "--no-fund",
                "--loglevel=error");
        if (npm.status() != 0) {
            throw new UserException(npm.output() + "\nnpm install failed in " + folder + ".");
        }
    }

    private static Collection<String> dependencies(Path manifest) throws IOException {
        try {
            return JsonMapper.shared()
                    .readTree(Files.readAllBytes(manifest))
                    .path("dependencies")
                    .propertyNames();
        } catch (JacksonException e) {
            throw new UserException(manifest + " is not valid JSON: " + e.getOriginalMessage(), e);
        }
    }

    private boolean isAvailable(String name) {
        return STOOD_IN_FOR.contains(name)
                || Stream.iterate(folder, Objects::nonNull, Path::getParent)
                        .anyMatch(parent ->
                                Files.exists(parent.resolve("node_modules").resolve(name)));
    }

    private static Outcome run(Path in, String... command) {
        try {
            Process process = new ProcessBuilder(command)
                    .directory(in.toFile())
                    .redirectErrorStream(true)
                    .start();
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
            return new Outcome(process.onExit().join().exitValue(), output);
        } catch (IOException e) {
            throw new UserException(
                    "This is a Node skill, and %s cannot be run. Install Node.js 20 or newer.".formatted(command[0]),
                    e);
        }
    }
}

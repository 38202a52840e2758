package io.antiphon.cli.code.node;

import io.antiphon.cli.code.ExternalProgram;
import io.antiphon.cli.code.HostCommandLine;
import io.antiphon.cli.code.InterpretedLambdaCode;
import io.antiphon.cli.code.LambdaCode;
import io.antiphon.cli.code.SkillSourceFiles;
import io.antiphon.cli.folder.CommandException;
import io.antiphon.cli.folder.InstallationFolder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The Node code of a skill. The {@code antiphon-node} host finds and runs it. */
public final class NodeCode extends InterpretedLambdaCode {
    private static final String RUNTIME = "Node";
    static final String REMEDY = "Install Node.js 20.6 or newer, with npm, from https://nodejs.org.";

    private NodeCode(SkillSourceFiles files, JsonNode description) {
        super(RUNTIME, files, description);
    }

    public static Optional<LambdaCode> find(SkillSourceFiles files) throws IOException {
        if (!files.anyMentionsAHandler(".js", ".mjs", ".cjs", ".ts", ".mts", ".cts")) {
            return Optional.empty();
        }
        return describe(RUNTIME, new ExternalProgram("node", REMEDY), List.of(script("antiphon-node.js")), files)
                .map(description -> new NodeCode(files, description));
    }

    /** Returns the command that serves a module whose default export handles HTTP requests. */
    public static HostCommandLine devBackend(Path module) {
        return new HostCommandLine(
                List.of(
                        "node",
                        script("dev-backend.js"),
                        module.toAbsolutePath().toString()),
                Map.of());
    }

    @Override
    public boolean generatesModels() {
        return description().path("modelsInCode").asBoolean(false);
    }

    /** The code runs in the author's folder, and finds the installed packages through {@code NODE_PATH}. */
    @Override
    public HostCommandLine prepare(Path buildFolder, Consumer<String> progress) throws IOException {
        new NpmInstaller(description().path("install"), buildFolder, progress).run();
        String nodePath = Stream.concat(
                        Stream.of(buildFolder.resolve("node_modules").toString()),
                        Stream.ofNullable(System.getenv("NODE_PATH")))
                .collect(Collectors.joining(File.pathSeparator));
        return new HostCommandLine(
                List.of("node", script("antiphon-node.js"), skillFolder().toString()), Map.of("NODE_PATH", nodePath));
    }

    @Override
    public Map<String, String> generateModels(HostCommandLine host) throws IOException {
        List<String> arguments = Stream.concat(host.arguments().stream().skip(1), Stream.of("--print-models"))
                .toList();
        ExternalProgram.Result result = new ExternalProgram(
                        "node",
                        REMEDY,
                        host.with("ANTIPHON_STORAGE", "platform").environment())
                .run(Path.of(description().path("folder").asString()), arguments, unused -> {});
        if (!result.succeeded()) {
            throw new CommandException(
                    "The code that generates the interaction model failed:\n" + result.lastLines(10));
        }
        return JsonMapper.shared()
                .readTree(result.lastLines(1))
                .propertyStream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, file -> file.getValue().asString()));
    }

    private static String script(String name) {
        return InstallationFolder.file("node/bin/" + name).toString();
    }
}

package io.antiphon.cli.code.node;

import io.antiphon.cli.code.ExternalProgram;
import io.antiphon.cli.code.InstallMarker;
import io.antiphon.cli.code.SkillSourceFiles;
import io.antiphon.cli.folder.CommandException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * Installs the npm packages that a skill needs into its build folder. The packages' install scripts are not run.
 *
 * @param wanted the {@code install} object of the host's description
 */
record NpmInstaller(JsonNode wanted, Path buildFolder, Consumer<String> progress) {
    private static final ExternalProgram NPM = new ExternalProgram("npm", NodeCode.REMEDY);
    private static final List<String> INSTALL = List.of(
            "install",
            "--ignore-scripts",
            "--install-links",
            "--prefer-offline",
            "--no-audit",
            "--no-fund",
            "--no-update-notifier",
            "--fetch-retries=1",
            "--fetch-retry-mintimeout=1000",
            "--loglevel=error");

    private static final List<String> LENIENT = List.of("--legacy-peer-deps");
    private static final List<String> NO_NETWORK =
            List.of("EAI_AGAIN", "ENOTFOUND", "ETIMEDOUT", "ECONNRESET", "ENETUNREACH", "ECONNREFUSED");

    /** The host has a replacement for this package, so a skill can load without it. */
    private static final String OPTIONAL = "aws-sdk";

    void run() throws IOException {
        ObjectNode imported = (ObjectNode) wanted.path("imported");
        ObjectNode all = ((ObjectNode) wanted.path("listed")).deepCopy().setAll(imported);
        String lock = readFile("lockFile");
        var record = new InstallMarker(buildFolder, wanted + lock);
        if (all.isEmpty() || record.isUpToDate()) {
            return;
        }
        progress.accept("Installing with npm: %s.".formatted(String.join(", ", all.propertyNames())));
        record.clear();
        Files.writeString(buildFolder.resolve(".npmrc"), registrySettings());
        ExternalProgram.Result result = install(all, lock, List.of());
        if (isWorthRetrying(result)) {
            progress.accept(
                    "The installation failed. Retrying without the lock file and the checks of peer dependencies.\n"
                            + firstLines(result, 2));
            result = install(all, "", LENIENT);
        }
        if (isWorthRetrying(result)) {
            progress.accept("The retry failed too. Installing only the packages that the code imports.");
            result = install(imported, "", LENIENT);
        }
        if (result.succeeded()) {
            record.save();
        } else if (Set.of(OPTIONAL).containsAll(imported.propertyNames())) {
            progress.accept("npm failed, so the skill starts with the packages that it has. " + firstLines(result, 2));
        } else {
            throw new CommandException(
                    "npm could not install the skill's dependencies. Check package.json and your network connection.\n"
                            + firstLines(result, 8));
        }
    }

    private ExternalProgram.Result install(ObjectNode dependencies, String lock, List<String> options)
            throws IOException {
        ObjectNode manifest = JsonMapper.shared().createObjectNode().put("private", true);
        manifest.set("overrides", wanted.path("overrides"));
        Files.writeString(
                buildFolder.resolve("package.json"),
                manifest.set("dependencies", dependencies).toPrettyString());
        Files.writeString(buildFolder.resolve("package-lock.json"), withoutDevDependencies(lock));
        return NPM.run(
                buildFolder, Stream.concat(INSTALL.stream(), options.stream()).toList(), progress);
    }

    /**
     * Returns only the registry lines of the project's .npmrc, because other settings could make npm run a program or
     * install elsewhere.
     */
    private String registrySettings() {
        return readFile("npmConfig")
                .lines()
                .filter(line -> line.matches("\\s*((@[\\w.-]+:)?registry|//\\S+:\\w+)\\s*=.*"))
                .collect(Collectors.joining("\n"));
    }

    private String readFile(String fileField) {
        return wanted.path(fileField)
                .stringValueOpt()
                .map(Path::of)
                .map(SkillSourceFiles::readText)
                .orElse("");
    }

    /**
     * Removes the development dependencies, because npm looks up every package of an old-format lock file before it
     * installs anything.
     */
    private static String withoutDevDependencies(String lock) {
        try {
            JsonNode json = JsonMapper.shared().readTree(lock);
            if (json.path("dependencies") instanceof ObjectNode packages) {
                packages.removeIf(locked -> locked.path("dev").asBoolean(false));
            }
            return json.isObject() ? json.toString() : "{}";
        } catch (JacksonException damaged) {
            return "{}";
        }
    }

    private static boolean isWorthRetrying(ExternalProgram.Result result) {
        return !result.succeeded() && NO_NETWORK.stream().noneMatch(result.output()::contains);
    }

    private static String firstLines(ExternalProgram.Result result, int count) {
        return String.join("\n", result.output().lines().limit(count).toList());
    }
}

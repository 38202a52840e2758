package io.antiphon.cli.scaffold;

import io.antiphon.cli.folder.CommandException;
import io.antiphon.cli.folder.DevFileNames;
import io.antiphon.cli.folder.InstallationFolder;
import io.antiphon.cli.folder.SkillFolder;
import io.antiphon.cli.output.CommandOutput;
import io.antiphon.cli.output.ShellQuoting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code antiphon new}: creates a skill from one of the distribution's templates. */
@Command(
        name = "new",
        description = "Creates a small skill with a passing test.",
        footer = "%nExamples:%n  antiphon new tea-room%n  antiphon new --kind java tea-room")
@SuppressWarnings({"NullAway.Init", "FieldCanBeFinal"}) // picocli sets the fields.
public final class NewCommand implements Callable<Integer> {
    enum Kind {
        YAML,
        JAVA,
        ACDL,
        NODE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Mixin
    private CommandOutput output;

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            description = "How the skill is written: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
    private Kind kind = Kind.YAML;

    @Parameters(paramLabel = "SKILL_DIR", description = "A new or empty folder. The folder's name is the skill's id.")
    private Path path;

    record CreatedSkill(String skillId, String folder, List<String> files) {}

    @Override
    public Integer call() {
        try {
            var folder = new SkillFolder(createEmptyFolder());
            List<String> files = copyTemplate(InstallationFolder.file("templates/" + kind), folder.skillId());
            String quoted = ShellQuoting.quote(path.toString());
            files.forEach(file -> output.printText("  " + path.resolve(file).normalize()));
            output.printResult(
                    new CreatedSkill(folder.skillId(), path.toString(), files),
                    "Created the skill %s. Next:%n  antiphon test %s%n  antiphon dev %2$s"
                            .formatted(folder.skillId(), quoted));
            return 0;
        } catch (IOException e) {
            throw new CommandException("Cannot write to %s (%s).".formatted(path, e.getMessage()), e);
        }
    }

    /** A folder that contains only .git or dev mode's data folder counts as empty. */
    private Path createEmptyFolder() throws IOException {
        if (Files.isRegularFile(path)) {
            throw new CommandException(path + " is a file. Name a new folder.");
        }
        try (Stream<Path> files = Files.list(Files.createDirectories(path))) {
            if (files.anyMatch(file -> !file.endsWith(".git") && !file.endsWith(DevFileNames.DEFAULT_FOLDER))) {
                throw new CommandException(path + " is not empty. Name a new folder.");
            }
        }
        return path;
    }

    private List<String> copyTemplate(Path template, String skillId) throws IOException {
        List<String> files;
        try (Stream<Path> all = Files.walk(template)) {
            files = all.filter(Files::isRegularFile)
                    .map(file -> template.relativize(file).toString())
                    .sorted()
                    .toList();
        }
        String spoken =
                skillId.toLowerCase(Locale.ROOT).replaceAll("[^a-z]+", " ").strip();
        for (String file : files) {
            Files.createDirectories(path.resolve(file).toAbsolutePath().getParent());
            Files.writeString(
                    path.resolve(file),
                    Files.readString(template.resolve(file))
                            .replace("my skill", spoken.isEmpty() ? "my skill" : spoken));
        }
        return files;
    }
}

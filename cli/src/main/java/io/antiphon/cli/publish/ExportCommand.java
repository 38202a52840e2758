package io.antiphon.cli.publish;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.cli.client.PlatformOptions;
import io.antiphon.cli.code.JavaSkillCompiler;
import io.antiphon.cli.folder.ArchiveWriter;
import io.antiphon.cli.folder.SkillFolder;
import io.antiphon.cli.output.CommandOutput;
import io.antiphon.cli.project.InstalledPlugins;
import io.antiphon.cli.project.ValidatedSkill;
import io.antiphon.export.AlexaPackageExporter;
import io.antiphon.export.DialogflowAgentExporter;
import io.antiphon.export.ExportResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code antiphon export}: converts a skill to an Alexa package, a Dialogflow ES agent or a jar. */
@Command(
        name = "export",
        description =
                "Exports a skill as an Alexa skill package, a Dialogflow ES agent, or the jar that an operator installs.",
        footer = "%nExamples:%n  antiphon export alexa my-skill --url https://skills.example.com"
                + "%n  antiphon export dialogflow my-skill --out agent.zip%n  antiphon export jar my-java-skill")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ExportCommand implements Callable<Integer> {
    enum Target {
        ALEXA,
        DIALOGFLOW,
        JAR;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final InstalledPlugins plugins;

    @Mixin
    private CommandOutput output;

    @Parameters(index = "0", paramLabel = "TARGET", description = "The format: ${COMPLETION-CANDIDATES}.")
    private Target target;

    @Parameters(index = "1", paramLabel = "SKILL_DIR", description = "The skill's folder.")
    private Path path;

    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "The platform's public URL, which Alexa or Dialogflow will call.")
    private @Nullable String url;

    @Option(
            names = "--out",
            paramLabel = "PATH",
            description = "The zip, jar or new folder to write. Default: SKILL-TARGET.zip, or SKILL.jar.")
    private @Nullable Path out;

    record ExportSummary(String path, Set<String> files, List<String> notes) {}

    public ExportCommand(InstalledPlugins plugins) {
        this.plugins = plugins;
    }

    @Override
    public Integer call() throws IOException {
        ValidatedSkill skill =
                ValidatedSkill.of(new SkillFolder(path).load(), plugins).requireUsable();
        skill.findings().forEach(finding -> output.printProgress(finding.toString()));
        String id = skill.folder().skillId();
        ExportResult exportResult = switch (target) {
            case ALEXA ->
                AlexaPackageExporter.export(skill.files(), skill.readResult().skill(), webhook(id, "alexa"));
            case DIALOGFLOW -> DialogflowAgentExporter.export(skill.readResult().skill(), webhook(id, "dialogflow-es"));
            case JAR ->
                new ExportResult(
                        JavaSkillCompiler.compileToJarEntries(skill.folder()),
                        List.of(
                                "Before you deploy, the operator must install the jar as PARTNER/%s.jar in the folder for Java skills."
                                        .formatted(id)));
        };
        skill.hooks().run((plugin, project) -> plugin.export(project, target.toString(), exportResult.files()));
        Path to = requireNonNullElse(out, Path.of(target == Target.JAR ? id + ".jar" : id + "-" + target + ".zip"));
        ArchiveWriter.write(exportResult.files(), to);
        output.printResult(
                new ExportSummary(to.toString(), exportResult.files().keySet(), exportResult.notes()),
                Stream.concat(
                                Stream.of("Wrote %s to %s."
                                        .formatted(
                                                CommandOutput.pluralize(
                                                        exportResult.files().size(), "file"),
                                                to)),
                                exportResult.notes().stream())
                        .collect(Collectors.joining("\n")));
        return 0;
    }

    private @Nullable String webhook(String skillId, String channel) {
        return url == null
                ? null
                : "%s/v1/skills/%s/channels/%s"
                        .formatted(PlatformOptions.parseUrl(url).toString().replaceFirst("/+$", ""), skillId, channel);
    }
}

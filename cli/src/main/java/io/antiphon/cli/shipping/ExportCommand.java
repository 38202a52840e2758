package io.antiphon.cli.shipping;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.cli.client.PlatformOptions;
import io.antiphon.cli.code.JavaBuild;
import io.antiphon.cli.folder.Archives;
import io.antiphon.cli.folder.SkillFolder;
import io.antiphon.cli.output.Output;
import io.antiphon.cli.project.Checked;
import io.antiphon.cli.project.Plugins;
import io.antiphon.export.AlexaPackage;
import io.antiphon.export.DialogflowAgent;
import io.antiphon.export.Exported;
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

@Command(
        name = "export",
        description =
                "Writes a skill as an Alexa skill package, a Dialogflow ES agent, or the jar that an operator installs.",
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

    private final Plugins plugins;

    @Mixin
    private Output output;

    @Parameters(index = "0", paramLabel = "TARGET", description = "${COMPLETION-CANDIDATES}.")
    private Target target;

    @Parameters(index = "1", paramLabel = "SKILL_DIR", description = "The skill's folder.")
    private Path path;

    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "The platform's public URL, which the vendor is to call.")
    private @Nullable String url;

    @Option(
            names = "--out",
            paramLabel = "PATH",
            description = "A zip or jar, or else a new folder. Default: SKILL-TARGET.zip, or SKILL.jar.")
    private @Nullable Path out;

    record Written(String path, Set<String> files, List<String> notes) {}

    public ExportCommand(Plugins plugins) {
        this.plugins = plugins;
    }

    @Override
    public Integer call() throws IOException {
        Checked skill = Checked.of(new SkillFolder(path), plugins).usable();
        skill.findings().forEach(finding -> output.progress(finding.toString()));
        String id = skill.folder().skillId();
        Exported exported = switch (target) {
            case ALEXA -> AlexaPackage.of(skill.files(), skill.reading().skill(), webhook(id, "alexa"));
            case DIALOGFLOW -> DialogflowAgent.of(skill.reading().skill(), webhook(id, "dialogflow-es"));
            case JAR ->
                new Exported(
                        JavaBuild.filesOfJar(skill.folder()),
                        List.of(
                                "The operator installs it as PARTNER/%s.jar in the folder for Java skills, before you deploy."
                                        .formatted(id)));
        };
        skill.hooks().run((plugin, project) -> plugin.export(project, target.toString(), exported.files()));
        Path to = requireNonNullElse(out, Path.of(target == Target.JAR ? id + ".jar" : id + "-" + target + ".zip"));
        Archives.write(exported.files(), to);
        output.answer(
                new Written(to.toString(), exported.files().keySet(), exported.notes()),
                Stream.concat(
                                Stream.of("Wrote %s to %s."
                                        .formatted(Output.count(exported.files().size(), "file"), to)),
                                exported.notes().stream())
                        .collect(Collectors.joining("\n")));
        return 0;
    }

    private @Nullable String webhook(String skillId, String channel) {
        return url == null
                ? null
                : "%s/v1/skills/%s/channels/%s"
                        .formatted(PlatformOptions.checked(url).toString().replaceFirst("/+$", ""), skillId, channel);
    }
}

package io.antiphon.cli.shipping;

import io.antiphon.cli.client.Access;
import io.antiphon.cli.client.PlatformClient;
import io.antiphon.cli.client.PlatformOptions;
import io.antiphon.cli.code.check.InspectedSkill;
import io.antiphon.cli.folder.SkillFolder;
import io.antiphon.cli.folder.UserException;
import io.antiphon.cli.output.Output;
import io.antiphon.cli.project.Checked;
import io.antiphon.cli.project.Plugins;
import io.antiphon.skillpackage.Finding;
import io.antiphon.skillpackage.Severity;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.JsonNode;

@Command(
        name = "deploy",
        description = "Checks a skill, and uploads its package. Code and tests stay here.",
        footer = "%nExamples:%n  antiphon deploy my-skill --url https://skills.example.com"
                + "%n  antiphon deploy my-node-skill --endpoint https://my-skill.example.com/")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class DeployCommand implements Callable<Integer> {
    private final Plugins plugins;

    @Mixin
    private Output output;

    @Mixin
    private PlatformOptions platform;

    @Parameters(paramLabel = "SKILL_DIR", description = "The skill's folder. Its name is the skill's id.")
    private Path path;

    @Option(
            names = "--endpoint",
            paramLabel = "URL",
            description = "Where a remote skill listens. Default: where it did.")
    private @Nullable String endpoint;

    public DeployCommand(Plugins plugins) {
        this.plugins = plugins;
    }

    @Override
    public Integer call() throws IOException {
        Access access = platform.given()
                .orElseThrow(() -> new UserException("Name the platform with --url, or in ANTIPHON_URL."));
        Checked skill = Checked.of(new SkillFolder(path), plugins).usable();
        skill.findings().forEach(finding -> output.progress(finding.toString()));
        URI url = URI.create(access.client().url());
        skill.hooks().run((plugin, project) -> plugin.beforeDeploy(project, url));

        String id = skill.folder().skillId();
        output.progress("Uploading %s to %s, which then trains its models.".formatted(id, url));
        PlatformClient.Answer answer = access.skill(id)
                .publish(InspectedSkill.of(skill.folder()).files().toZip(), endpoint);
        // The platform may know better, as it has the operator's settings and the skill's jar.
        skill.folder().refuseErrors(findings(answer.body().path("errors"), Severity.ERROR));
        JsonNode published = answer.orThrow();
        findings(published.path("warnings"), Severity.WARNING).stream()
                .filter(finding -> !skill.reading().findings().contains(finding))
                .forEach(finding -> output.progress(skill.folder().describe(finding)));

        int version = published.path("version").asInt();
        // Before the hooks, since the secret is shown only this once.
        output.answer(
                published,
                "Deployed %s as version %d.".formatted(id, version)
                        + published
                                .path("clientSecret")
                                .stringValueOpt()
                                .map(secret ->
                                        "%nKeep its client secret, which is shown only this once: %s".formatted(secret))
                                .orElse(""));
        skill.hooks().run((plugin, project) -> plugin.afterDeploy(project, url, version));
        return 0;
    }

    private static List<Finding> findings(JsonNode list, Severity severity) {
        return list.valueStream()
                .map(each -> new Finding(
                        severity,
                        each.path("file").asString("."),
                        each.path("line").asInt(0),
                        each.path("column").asInt(0),
                        each.path("message").asString(""),
                        each.path("remedy").asString("")))
                .toList();
    }
}

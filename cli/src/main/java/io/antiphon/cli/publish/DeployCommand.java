package io.antiphon.cli.publish;

import io.antiphon.cli.client.PlatformConnection;
import io.antiphon.cli.client.PlatformHttpClient;
import io.antiphon.cli.client.PlatformOptions;
import io.antiphon.cli.code.check.StaticallyAnalyzedSkill;
import io.antiphon.cli.folder.CommandException;
import io.antiphon.cli.folder.LoadedPackage;
import io.antiphon.cli.folder.SkillFolder;
import io.antiphon.cli.output.CommandOutput;
import io.antiphon.cli.project.InstalledPlugins;
import io.antiphon.cli.project.ValidatedSkill;
import io.antiphon.skillpackage.findings.Finding;
import io.antiphon.skillpackage.findings.Severity;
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

/** {@code antiphon deploy}: validates a skill and uploads its package to a platform. */
@Command(
        name = "deploy",
        description = "Validates a skill and uploads its package to a platform. Code and tests are not uploaded.",
        footer = "%nExamples:%n  antiphon deploy my-skill --url https://skills.example.com"
                + "%n  antiphon deploy my-node-skill --endpoint https://my-skill.example.com/")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class DeployCommand implements Callable<Integer> {
    private final InstalledPlugins plugins;

    @Mixin
    private CommandOutput output;

    @Mixin
    private PlatformOptions platform;

    @Parameters(paramLabel = "SKILL_DIR", description = "The skill's folder. The folder's name is the skill's id.")
    private Path path;

    @Option(
            names = "--endpoint",
            paramLabel = "URL",
            description = "The URL at which a remote skill's code listens. Default: the skill's current endpoint.")
    private @Nullable String endpoint;

    public DeployCommand(InstalledPlugins plugins) {
        this.plugins = plugins;
    }

    @Override
    public Integer call() throws IOException {
        PlatformConnection connection = platform.connection()
                .orElseThrow(() -> new CommandException("Pass the platform's URL with --url, or set ANTIPHON_URL."));
        LoadedPackage loaded = new SkillFolder(path).load();
        ValidatedSkill skill = ValidatedSkill.of(loaded, plugins).requireUsable();
        skill.findings().forEach(finding -> output.printProgress(finding.toString()));
        URI url = URI.create(connection.client().url());
        skill.hooks().run((plugin, project) -> plugin.beforeDeploy(project, url));

        String id = skill.folder().skillId();
        output.printProgress("Uploading %s to %s, which then trains its models.".formatted(id, url));
        PlatformHttpClient.Response response = connection
                .skill(id)
                .publish(StaticallyAnalyzedSkill.of(loaded).files().toZip(), endpoint);
        // The platform may find more errors, because it has the operator's settings and the skill's jar.
        skill.folder().throwIfErrors(findings(response.body().path("errors"), Severity.ERROR));
        JsonNode published = response.orThrow();
        findings(published.path("warnings"), Severity.WARNING).stream()
                .filter(finding -> !skill.readResult().findings().contains(finding))
                .forEach(finding -> output.printProgress(skill.folder().describe(finding)));

        int version = published.path("version").asInt();
        // Print the result before running the hooks. A hook may fail, and the secret is shown only once.
        output.printResult(
                published,
                "Deployed %s as version %d.".formatted(id, version)
                        + published
                                .path("clientSecret")
                                .stringValueOpt()
                                .map(secret ->
                                        "%nKeep its client secret, which is shown only once: %s".formatted(secret))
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

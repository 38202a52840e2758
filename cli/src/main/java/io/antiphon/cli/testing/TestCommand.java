package io.antiphon.cli.testing;

import io.antiphon.cli.client.PlatformConnection;
import io.antiphon.cli.client.PlatformOptions;
import io.antiphon.cli.client.SimulatedChannels;
import io.antiphon.cli.dev.TemporaryPlatform;
import io.antiphon.cli.folder.CommandException;
import io.antiphon.cli.folder.SkillFolder;
import io.antiphon.cli.output.CommandOutput;
import io.antiphon.cli.project.AntiphonYaml;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code antiphon test}: runs the conversation tests in a skill's {@code tests} folder. */
@Command(
        name = "test",
        description =
                "Runs the conversation tests in a skill's tests folder. Without --url, starts a temporary platform.",
        footer = "%nExamples:%n  antiphon test my-skill%n  antiphon test my-skill --channel all --junit report.xml"
                + "%n  antiphon test my-skill --url http://127.0.0.1:8080 --only timer")
@SuppressWarnings({"NullAway.Init", "FieldCanBeFinal"}) // picocli sets the fields.
public final class TestCommand implements Callable<Integer> {
    @Mixin
    private CommandOutput output;

    @Mixin
    private PlatformOptions platform;

    @Parameters(
            paramLabel = "SKILL_DIR",
            arity = "1..*",
            description = "A skill's folder. With --url, the skill must already be deployed there.")
    private List<Path> paths;

    @Option(
            names = "--channel",
            paramLabel = "NAME",
            split = ",",
            completionCandidates = SimulatedChannels.class,
            description =
                    "The channels to run each test on: all, or a comma-separated list of ${COMPLETION-CANDIDATES}.")
    private List<String> channels = new ArrayList<>();

    @Option(
            names = "--only",
            paramLabel = "TEXT",
            description = "Runs only the tests whose name or file name contains this text.")
    private String only = "";

    @Option(names = "--junit", paramLabel = "FILE", description = "Also writes a JUnit XML report to this file.")
    private @Nullable Path junit;

    private record PlannedTest(TestScript script, String channel, List<String> others) {}

    record Summary(long passed, long failed, List<TestScriptResult> tests) {}

    @Override
    public Integer call() throws IOException {
        List<SkillFolder> folders =
                paths.stream().distinct().map(SkillFolder::new).toList();
        List<PlannedTest> plan = plan(folders);
        Optional<PlatformConnection> given = platform.connection();
        PlatformConnection connection = given.isPresent() ? given.get() : TemporaryPlatform.start(folders);
        plan.stream()
                .flatMap(each -> Stream.concat(Stream.of(each.script().skillId()), each.others().stream()))
                .distinct()
                .forEach(id -> connection.skill(id).describe());

        // The tests run one at a time, because they share the platform's clock.
        var outcomes = new ArrayList<TestScriptResult>();
        for (PlannedTest each : plan) {
            TestScriptResult scriptResult = new TestScriptRunner(
                            each.script(), each.channel(), connection, Clock.systemUTC())
                    .run(each.others());
            outcomes.add(scriptResult);
            output.printText("%s  %s: %s"
                    .formatted(scriptResult.passed() ? "pass" : "FAIL", scriptResult.skillId(), scriptResult.title()));
            if (!scriptResult.passed()) {
                output.printText(TestFailureFormatter.format(scriptResult).indent(6));
            }
        }
        if (junit != null) {
            JUnitXmlWriter.write(outcomes, junit);
        }
        long passed = outcomes.stream().filter(TestScriptResult::passed).count();
        var summary = new Summary(passed, outcomes.size() - passed, outcomes);
        output.printResult(summary, "%d passed, %d failed.".formatted(summary.passed(), summary.failed()));
        return summary.failed() == 0 ? 0 : 1;
    }

    private List<PlannedTest> plan(List<SkillFolder> folders) {
        List<String> asked = channels.contains("all")
                ? SimulatedChannels.ALL
                : channels.stream().distinct().toList();
        asked.forEach(SimulatedChannels::require);
        var plan = new ArrayList<PlannedTest>();
        for (SkillFolder folder : folders) {
            List<String> others = AntiphonYaml.of(folder).needs().stream()
                    .map(SkillFolder::skillId)
                    .toList();
            TestScriptReader.readAll(folder).stream()
                    .filter(script -> (script.name() + "\n"
                                    + Path.of(script.file()).getFileName())
                            .toLowerCase(Locale.ROOT)
                            .contains(only.toLowerCase(Locale.ROOT)))
                    .forEach(script -> script.channelsAmong(asked)
                            .forEach(channel -> plan.add(new PlannedTest(script, channel, others))));
        }
        if (plan.isEmpty()) {
            throw new CommandException("No test matches the options. Check --only and --channel.");
        }
        return plan;
    }
}

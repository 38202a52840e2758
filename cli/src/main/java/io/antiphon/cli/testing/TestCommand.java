package io.antiphon.cli.testing;

import io.antiphon.cli.client.Access;
import io.antiphon.cli.client.ChannelNames;
import io.antiphon.cli.client.PlatformOptions;
import io.antiphon.cli.dev.PassingPlatform;
import io.antiphon.cli.folder.SkillFolder;
import io.antiphon.cli.folder.UserException;
import io.antiphon.cli.output.Output;
import io.antiphon.cli.project.ProjectFile;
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

@Command(
        name = "test",
        description =
                "Runs the conversations in a skill's tests folder. Without --url it starts a platform for the time.",
        footer = "%nExamples:%n  antiphon test my-skill%n  antiphon test my-skill --channel all --junit report.xml"
                + "%n  antiphon test my-skill --url http://127.0.0.1:8080 --only timer")
@SuppressWarnings({"NullAway.Init", "FieldCanBeFinal"}) // picocli sets the fields.
public final class TestCommand implements Callable<Integer> {
    @Mixin
    private Output output;

    @Mixin
    private PlatformOptions platform;

    @Parameters(
            paramLabel = "SKILL_DIR",
            arity = "1..*",
            description = "A skill's folder. With --url, the skill must be there already.")
    private List<Path> paths;

    @Option(
            names = "--channel",
            paramLabel = "NAME",
            split = ",",
            completionCandidates = ChannelNames.class,
            description = "Where to run each test: all, or some of ${COMPLETION-CANDIDATES}.")
    private List<String> channels = new ArrayList<>();

    @Option(names = "--only", paramLabel = "TEXT", description = "Runs the tests with this in their name or file.")
    private String only = "";

    @Option(names = "--junit", paramLabel = "FILE", description = "Also writes a report in JUnit's XML.")
    private @Nullable Path junit;

    private record Planned(Script script, String channel, List<String> others) {}

    record Summary(long passed, long failed, List<Outcome> tests) {}

    @Override
    public Integer call() throws IOException {
        List<SkillFolder> folders =
                paths.stream().distinct().map(SkillFolder::new).toList();
        List<Planned> plan = plan(folders);
        Optional<Access> given = platform.given();
        Access access = given.isPresent() ? given.get() : PassingPlatform.start(folders);
        plan.stream()
                .flatMap(each -> Stream.concat(Stream.of(each.script().skillId()), each.others().stream()))
                .distinct()
                .forEach(id -> access.skill(id).describe());

        // One after the other, since they share the platform's clock.
        var outcomes = new ArrayList<Outcome>();
        for (Planned each : plan) {
            Outcome outcome = new Play(each.script(), each.channel(), access, Clock.systemUTC()).run(each.others());
            outcomes.add(outcome);
            output.say("%s  %s: %s".formatted(outcome.passed() ? "pass" : "FAIL", outcome.skillId(), outcome.title()));
            if (!outcome.passed()) {
                output.say(FailureText.of(outcome).indent(6));
            }
        }
        Optional.ofNullable(junit).ifPresent(file -> JUnitXml.write(outcomes, file));
        long passed = outcomes.stream().filter(Outcome::passed).count();
        var summary = new Summary(passed, outcomes.size() - passed, outcomes);
        output.answer(summary, "%d passed, %d failed.".formatted(summary.passed(), summary.failed()));
        return summary.failed() == 0 ? 0 : 1;
    }

    private List<Planned> plan(List<SkillFolder> folders) {
        List<String> asked = channels.contains("all")
                ? ChannelNames.ALL
                : channels.stream().distinct().toList();
        asked.forEach(ChannelNames::require);
        var plan = new ArrayList<Planned>();
        for (SkillFolder folder : folders) {
            List<String> others = ProjectFile.of(folder).needs().stream()
                    .map(SkillFolder::skillId)
                    .toList();
            ScriptReader.allOf(folder).stream()
                    .filter(script -> (script.name() + "\n"
                                    + Path.of(script.file()).getFileName())
                            .toLowerCase(Locale.ROOT)
                            .contains(only.toLowerCase(Locale.ROOT)))
                    .forEach(script -> script.channelsAmong(asked)
                            .forEach(channel -> plan.add(new Planned(script, channel, others))));
        }
        if (plan.isEmpty()) {
            throw new UserException("No test is left to run. Check --only and --channel.");
        }
        return plan;
    }
}

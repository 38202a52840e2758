package io.antiphon.cli.testing;

import io.antiphon.cli.client.DevClockClient;
import io.antiphon.cli.client.PlatformConnection;
import io.antiphon.cli.client.UserApiClient;
import io.antiphon.cli.folder.CommandException;
import io.antiphon.cli.testing.StepExpectation.Source;
import io.antiphon.cli.testing.TestScriptResult.Difference;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/**
 * Runs one conversation test on one channel, as a new user who is erased afterwards. It stops at the first step that
 * fails.
 */
final class TestScriptRunner {
    /** How long to wait for an alert or a message, which arrives shortly after the step that caused it. */
    private static final Duration WAIT_TIMEOUT = Duration.ofSeconds(10);

    private static final Duration POLL_INTERVAL = Duration.ofMillis(50);

    private final TestScript script;
    private final String channel;
    private final PlatformConnection connection;
    private final Clock clock;
    private final UserApiClient user;
    private final SimulatedSkillBackend backend;
    private final List<String> transcript = new ArrayList<>();
    private final Set<String> expectedItems = new HashSet<>();

    TestScriptRunner(TestScript script, String channel, PlatformConnection connection, Clock clock) {
        this.script = script;
        this.channel = channel;
        this.connection = connection;
        this.clock = clock;
        this.user = connection.skill(script.skillId()).user("test-" + UUID.randomUUID());
        this.backend = new SimulatedSkillBackend(user, connection, clock);
    }

    /**
     * Runs the test. The parameter lists the other skills that the user may have reached, so that the user is erased
     * there too.
     */
    TestScriptResult run(List<String> others) {
        Instant start = clock.instant();
        List<Difference> differences = attempt(1, () -> {
            user.updateSettings(script.user());
            return List.of();
        });
        for (Iterator<TestScript.ScriptStep> steps = script.steps().iterator();
                steps.hasNext() && differences.isEmpty(); ) {
            TestScript.ScriptStep step = steps.next();
            differences = attempt(step.line(), () -> runStep(step));
        }
        user.erase();
        others.forEach(skill -> connection.skill(skill).user(user.id()).erase());
        return new TestScriptResult(
                script.skillId(),
                script.name(),
                script.file(),
                channel,
                Duration.between(start, clock.instant()).toMillis() / 1000.0,
                transcript,
                differences);
    }

    /** A request that the platform rejects fails only this test. If the platform is unavailable, the whole run ends. */
    private static List<Difference> attempt(int line, Supplier<List<Difference>> work) {
        try {
            return work.get();
        } catch (CommandException e) {
            if (e.isPlatformUnavailable()) {
                throw e;
            }
            return List.of(new Difference(line, "step", List.of(), List.of(String.valueOf(e.getMessage()))));
        }
    }

    private List<Difference> runStep(TestScript.ScriptStep step) {
        JsonNode reply = perform(step.action());
        if (reply.has("error")) {
            return List.of(new Difference(
                    step.line(),
                    "step",
                    List.of(),
                    List.of("The skill failed: " + reply.at("/error/message").asString())));
        }
        List<Difference> inReply =
                differences(step, source -> source == Source.REPLY ? Optional.of(reply) : Optional.empty());
        return inReply.isEmpty() && step.expected().stream().anyMatch(each -> each.source() != Source.REPLY)
                ? awaitUserExpectations(step)
                : inReply;
    }

    private JsonNode perform(TestScript.Action action) {
        switch (action) {
            case TestScript.SendTurn(String words) -> {
                transcript.add(words == null ? "(launch)" : "> " + words);
                JsonNode reply = user.sendTurn(
                        channel, script.locale(), words == null ? Map.of("launch", true) : Map.of("text", words));
                transcript.add("< " + reply.path("text").asString());
                return reply;
            }
            case TestScript.SetPermission(List<String> names, boolean granted) -> {
                transcript.add("(%s %s)".formatted(granted ? "grant" : "revoke", String.join(", ", names)));
                names.forEach(name -> user.setPermission(name, granted));
            }
            case TestScript.AdvanceClock(Duration time) -> {
                transcript.add("(advance " + time + ")");
                new DevClockClient(connection.client()).advance(time);
            }
            case TestScript.SendNotification sendNotification -> {
                transcript.add("(notify " + sendNotification.event() + ")");
                backend.sendNotification(sendNotification);
            }
            case TestScript.SendMessage message -> {
                transcript.add("(message)");
                backend.sendMessage(message);
                pollUntilEmpty(() -> backend.hasUntriedDelivery() ? List.of("pending") : List.of());
            }
            case TestScript.ExpectOnly expectOnly -> {}
        }
        return JsonNodeFactory.instance.objectNode();
    }

    private List<Difference> awaitUserExpectations(TestScript.ScriptStep step) {
        var unexpected = new ArrayList<JsonNode>();
        List<Difference> differences = pollUntilEmpty(() -> {
            JsonNode export = user.export();
            unexpected.clear();
            export.path("inbox")
                    .valueStream()
                    .filter(item -> !expectedItems.contains(item.path("id").asString()))
                    .forEach(unexpected::add);
            return differences(step, source -> switch (source) {
                case REPLY -> Optional.empty();
                case USER -> Optional.of(export);
                case INBOX -> Optional.of(JsonNodeFactory.instance.arrayNode().addAll(unexpected));
            });
        });
        step.expected().stream()
                .filter(each -> each.source() == Source.INBOX && !each.wanted().isEmpty())
                .forEach(each -> unexpected.stream()
                        .filter(item -> each.holds()
                                .test(each.actual()
                                        .apply(JsonNodeFactory.instance
                                                .arrayNode()
                                                .add(item))))
                        .findFirst()
                        .ifPresent(item -> expectedItems.add(item.path("id").asString())));
        return differences;
    }

    /** Polls until the list of problems is empty or the timeout passes, and returns the last list. */
    private <T> List<T> pollUntilEmpty(Supplier<List<T>> problems) {
        Instant end = clock.instant().plus(WAIT_TIMEOUT);
        List<T> found = problems.get();
        while (!found.isEmpty() && clock.instant().isBefore(end)) {
            LockSupport.parkNanos(POLL_INTERVAL.toNanos());
            found = problems.get();
        }
        return found;
    }

    private static List<Difference> differences(
            TestScript.ScriptStep step, Function<Source, Optional<JsonNode>> sources) {
        return step.expected().stream()
                .flatMap(each -> sources
                        .apply(each.source())
                        .map(each.actual())
                        .filter(each.holds().negate())
                        .map(actual -> new Difference(each.line(), each.what(), each.wanted(), actual))
                        .stream())
                .toList();
    }
}

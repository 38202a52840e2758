package io.antiphon.cli.testing;

import io.antiphon.cli.client.DevClockClient;
import io.antiphon.cli.client.PlatformConnection;
import io.antiphon.cli.client.UserApiClient;
import io.antiphon.cli.folder.CommandException;
import io.antiphon.cli.testing.ScriptResult.Difference;
import io.antiphon.cli.testing.StepExpectation.Source;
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

/** Plays one test on one channel, as a user who is new and is erased afterwards. It stops at the first step that fails. */
final class ScriptRunner {
    /** Alerts ring and messages arrive a moment after their cause. */
    private static final Duration WAIT_TIMEOUT = Duration.ofSeconds(10);

    private static final Duration POLL_INTERVAL = Duration.ofMillis(50);

    private final TestScript script;
    private final String channel;
    private final PlatformConnection platformConnection;
    private final Clock clock;
    private final UserApiClient user;
    private final SimulatedSkillBackend backend;
    private final List<String> transcript = new ArrayList<>();
    private final Set<String> expectedItems = new HashSet<>();

    ScriptRunner(TestScript script, String channel, PlatformConnection platformConnection, Clock clock) {
        this.script = script;
        this.channel = channel;
        this.platformConnection = platformConnection;
        this.clock = clock;
        this.user = platformConnection.skill(script.skillId()).user("test-" + UUID.randomUUID());
        this.backend = new SimulatedSkillBackend(user, platformConnection, clock);
    }

    /** The others are the skills that the user may have been handed to. */
    ScriptResult run(List<String> others) {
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
        others.forEach(skill -> platformConnection.skill(skill).user(user.id()).erase());
        return new ScriptResult(
                script.skillId(),
                script.name(),
                script.file(),
                channel,
                Duration.between(start, clock.instant()).toMillis() / 1000.0,
                transcript,
                differences);
    }

    /** What the platform refuses fails this test. If it is gone, the whole run ends. */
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
                new DevClockClient(platformConnection.client()).advance(time);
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

    /** Looks until nothing is amiss, or patience has run out. */
    private <T> List<T> pollUntilEmpty(Supplier<List<T>> amiss) {
        Instant end = clock.instant().plus(WAIT_TIMEOUT);
        List<T> found = amiss.get();
        while (!found.isEmpty() && clock.instant().isBefore(end)) {
            LockSupport.parkNanos(POLL_INTERVAL.toNanos());
            found = amiss.get();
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

package io.antiphon.cli.testing;

import io.antiphon.cli.client.Access;
import io.antiphon.cli.client.DevClock;
import io.antiphon.cli.client.UserClient;
import io.antiphon.cli.folder.UserException;
import io.antiphon.cli.testing.Expectation.Source;
import io.antiphon.cli.testing.Outcome.Difference;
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
final class Play {
    /** Alerts ring and messages arrive a moment after their cause. */
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(50);

    private final Script script;
    private final String channel;
    private final Access access;
    private final Clock clock;
    private final UserClient user;
    private final SkillBackend backend;
    private final List<String> transcript = new ArrayList<>();
    private final Set<String> expectedItems = new HashSet<>();

    Play(Script script, String channel, Access access, Clock clock) {
        this.script = script;
        this.channel = channel;
        this.access = access;
        this.clock = clock;
        this.user = access.skill(script.skillId()).user("test-" + UUID.randomUUID());
        this.backend = new SkillBackend(user, access, clock);
    }

    /** The others are the skills that the user may have been handed to. */
    Outcome run(List<String> others) {
        Instant start = clock.instant();
        List<Difference> differences = attempt(1, () -> {
            user.set(script.user());
            return List.of();
        });
        for (Iterator<Script.Step> steps = script.steps().iterator(); steps.hasNext() && differences.isEmpty(); ) {
            Script.Step step = steps.next();
            differences = attempt(step.line(), () -> take(step));
        }
        user.erase();
        others.forEach(skill -> access.skill(skill).user(user.id()).erase());
        return new Outcome(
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
        } catch (UserException e) {
            if (e.isOfPlatform()) {
                throw e;
            }
            return List.of(new Difference(line, "step", List.of(), List.of(String.valueOf(e.getMessage()))));
        }
    }

    private List<Difference> take(Script.Step step) {
        JsonNode reply = act(step.action());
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
                ? awaitOnUser(step)
                : inReply;
    }

    private JsonNode act(Script.Action action) {
        switch (action) {
            case Script.Turn(String words) -> {
                transcript.add(words == null ? "(launch)" : "> " + words);
                JsonNode reply = user.turn(
                        channel, script.locale(), words == null ? Map.of("launch", true) : Map.of("text", words));
                transcript.add("< " + reply.path("text").asString());
                return reply;
            }
            case Script.Permit(List<String> names, boolean granted) -> {
                transcript.add("(%s %s)".formatted(granted ? "grant" : "revoke", String.join(", ", names)));
                names.forEach(name -> user.permit(name, granted));
            }
            case Script.Advance(Duration time) -> {
                transcript.add("(advance " + time + ")");
                new DevClock(access.client()).advance(time);
            }
            case Script.Notify notify -> {
                transcript.add("(notify " + notify.event() + ")");
                backend.publish(notify);
            }
            case Script.Message message -> {
                transcript.add("(message)");
                backend.send(message);
                await(() -> backend.isDelivering() ? List.of("pending") : List.of());
            }
            case Script.Look look -> {}
        }
        return JsonNodeFactory.instance.objectNode();
    }

    private List<Difference> awaitOnUser(Script.Step step) {
        var unexpected = new ArrayList<JsonNode>();
        List<Difference> differences = await(() -> {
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
    private <T> List<T> await(Supplier<List<T>> amiss) {
        Instant end = clock.instant().plus(PATIENCE);
        List<T> found = amiss.get();
        while (!found.isEmpty() && clock.instant().isBefore(end)) {
            LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
            found = amiss.get();
        }
        return found;
    }

    private static List<Difference> differences(Script.Step step, Function<Source, Optional<JsonNode>> sources) {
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

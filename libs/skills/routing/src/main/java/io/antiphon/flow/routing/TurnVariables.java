package io.antiphon.flow.routing;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.alexa.ApiRequest;
import io.antiphon.conversation.Device;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.SlotValue;
import io.antiphon.conversation.Turn;
import io.antiphon.templates.Variables;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The variables that every view and condition has. */
public final class TurnVariables implements Variables {

    public static final Set<String> NAMES = Set.of(
            "slots",
            "arguments",
            "user",
            "conversation",
            "skill",
            "config",
            "profile",
            "totals",
            "streaks",
            "visits",
            "request",
            "event",
            "args",
            "inbox",
            "timers",
            "reminders",
            "task",
            "outcome",
            "accessToken");

    public static final List<String> REQUEST_FIELDS = List.of(
            "name",
            "state",
            "channel",
            "locale",
            "userId",
            "hasScreen",
            "now",
            "today",
            "hour",
            "confirmation",
            "dialogState",
            "ids");

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final int MOST_LOOKUPS = 10_000;
    private static final int DEEPEST = 10;

    private final Run run;
    private final Routes routes;
    private final JsonNode config;
    private final SingletonSupplier<JsonNode> inbox;
    private int lookups;
    private int depth;

    TurnVariables(Run run, Routes routes, JsonNode config) {
        this.run = run;
        this.routes = routes;
        this.config = config;
        this.inbox = SingletonSupplier.of(
                () -> JsonMapper.shared().valueToTree(run.context().inbox().items()));
    }

    /** What the turn has set goes first. */
    @Override
    public @Nullable JsonNode get(String name) {
        if (Thread.currentThread().isInterrupted()) {
            throw new FlowException("The turn has run out of time.");
        }
        return run.data()
                .json(name)
                .or(() -> routes.variable(name).map(variable -> computed(name, variable)))
                .orElseGet(() -> NAMES.contains(name) ? scope(name) : null);
    }

    private JsonNode computed(String name, Function<Run, JsonNode> variable) {
        try {
            if (++depth > DEEPEST || ++lookups > MOST_LOOKUPS) {
                throw new FlowException("The variable '%s' depends on itself, or is computed more than %d times."
                        .formatted(name, MOST_LOOKUPS));
            }
            return variable.apply(run);
        } finally {
            depth--;
        }
    }

    private JsonNode scope(String name) {
        Turn turn = run.turn();
        return switch (name) {
            case "slots" -> slots();
            case "arguments" ->
                ApiRequest.in(turn.input()).map(ApiRequest::resolvedArguments).orElse(NODES.objectNode());
            case "user" -> run.context().userData().toJson().without(UserMemory.KEY);
            case "conversation" -> run.context().conversationData().toJson().without(ConversationMemory.KEY);
            case "skill" -> run.context().skillData().toJson();
            case "config" -> config;
            case "profile" ->
                NODES.objectNode()
                        .put(Need.NAME, run.name().orElse(null))
                        .put(Need.LOCATION, run.location().orElse(null));
            case "totals" -> numbers(run.memory().totals);
            case "streaks" -> numbers(run.memory().streaks);
            case "inbox" -> inbox.obtain();
            case "timers" ->
                JsonMapper.shared().valueToTree(run.context().timers().all());
            case "reminders" ->
                JsonMapper.shared().valueToTree(run.context().reminders().all());
            case "task" ->
                JsonMapper.shared().valueToTree(TaskEvents.task(turn.input()).orElse(null));
            case "outcome" ->
                JsonMapper.shared().valueToTree(TaskEvents.outcome(turn.input()).orElse(null));
            case "visits" -> NODES.numberNode(run.visits());
            case "request" -> request(turn);
            case "event" -> turn.input() instanceof Input.Event event ? event.payload() : NODES.nullNode();
            case "args" ->
                run.memory().frames.isEmpty()
                        ? NODES.nullNode()
                        : run.memory().frames.getLast().args();
            default ->
                run.context().accessToken().<JsonNode>map(NODES::stringNode).orElse(NODES.nullNode());
        };
    }

    private JsonNode slots() {
        ObjectNode slots = NODES.objectNode();
        if (run.turn().input() instanceof Intent intent) {
            intent.slots().forEach((name, slot) -> {
                if (slot.values().size() > 1) {
                    slot.values().stream().map(SlotValue::canonical).forEach(slots.putArray(name)::add);
                } else {
                    slot.first()
                            .map(SlotValue::canonical)
                            .filter(value -> !value.equals("?"))
                            .ifPresent(value -> slots.put(name, value));
                }
            });
        }
        return slots;
    }

    private JsonNode request(Turn turn) {
        ZonedDateTime now = run.context().now().truncatedTo(ChronoUnit.SECONDS);
        ObjectNode request = NODES.objectNode()
                .put("name", Triggers.of(turn.input()))
                .put("state", run.state())
                .put("channel", turn.channel())
                .put("locale", turn.locale().toLanguageTag())
                .put("userId", turn.userId())
                .put("hasScreen", turn.device().can(Device.Ability.SCREEN))
                .put("now", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(now))
                .put("today", now.toLocalDate().toString())
                .put("hour", now.getHour());
        if (turn.input() instanceof Intent intent) {
            request.put("confirmation", intent.confirmation().name())
                    .put("dialogState", intent.dialogState().name());
            ObjectNode ids = request.putObject("ids");
            intent.slots()
                    .forEach((name, slot) -> slot.first()
                            .flatMap(SlotValue::match)
                            .ifPresent(match -> ids.put(name, requireNonNullElse(match.id(), match.name()))));
        }
        return request;
    }

    private static JsonNode numbers(Map<String, Integer> counts) {
        ObjectNode numbers = NODES.objectNode();
        counts.forEach(numbers::put);
        return numbers;
    }
}

package io.antiphon.routing.router;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.alexa.ConversationsApiRequest;
import io.antiphon.conversation.Device;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.SlotValue;
import io.antiphon.conversation.Turn;
import io.antiphon.templates.TemplateVariables;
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

/** Looks up the variables that views and conditions can use during a turn. */
public final class TurnVariables implements TemplateVariables {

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
            "exactMatch",
            "ids");

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final int MAX_LOOKUPS = 10_000;
    private static final int MAX_DEPTH = 10;

    private final RoutedTurn routedTurn;
    private final RouteTable routes;
    private final JsonNode config;
    private final SingletonSupplier<JsonNode> inbox;
    private int lookups;
    private int depth;

    TurnVariables(RoutedTurn routedTurn, RouteTable routes, JsonNode config) {
        this.routedTurn = routedTurn;
        this.routes = routes;
        this.config = config;
        this.inbox = SingletonSupplier.of(() ->
                JsonMapper.shared().valueToTree(routedTurn.context().inbox().items()));
    }

    /** A value that was set during the turn overrides a declared or built-in variable. */
    @Override
    public @Nullable JsonNode get(String name) {
        if (Thread.currentThread().isInterrupted()) {
            throw new RoutingException("The turn has run out of time.");
        }
        return routedTurn
                .data()
                .json(name)
                .or(() -> routes.variable(name).map(variable -> computed(name, variable)))
                .orElseGet(() -> NAMES.contains(name) ? builtInVariable(name) : null);
    }

    private JsonNode computed(String name, Function<RoutedTurn, JsonNode> variable) {
        try {
            if (++depth > MAX_DEPTH || ++lookups > MAX_LOOKUPS) {
                throw new RoutingException("The variable '%s' depends on itself, or is computed more than %d times."
                        .formatted(name, MAX_LOOKUPS));
            }
            return variable.apply(routedTurn);
        } finally {
            depth--;
        }
    }

    private JsonNode builtInVariable(String name) {
        Turn turn = routedTurn.turn();
        return switch (name) {
            case "slots" -> slots();
            case "arguments" ->
                ConversationsApiRequest.fromInput(turn.input())
                        .map(ConversationsApiRequest::resolvedArguments)
                        .orElse(NODES.objectNode());
            case "user" -> routedTurn.context().userData().toJson().without(RouterUserState.KEY);
            case "conversation" ->
                routedTurn.context().conversationData().toJson().without(RouterConversationState.KEY);
            case "skill" -> routedTurn.context().skillData().toJson();
            case "config" -> config;
            case "profile" ->
                NODES.objectNode()
                        .put(HandlerRequirement.NAME, routedTurn.name().orElse(null))
                        .put(HandlerRequirement.LOCATION, routedTurn.location().orElse(null));
            case "totals" -> numbers(routedTurn.conversationState().totals);
            case "streaks" -> numbers(routedTurn.conversationState().streaks);
            case "inbox" -> inbox.obtain();
            case "timers" ->
                JsonMapper.shared().valueToTree(routedTurn.context().timers().all());
            case "reminders" ->
                JsonMapper.shared().valueToTree(routedTurn.context().reminders().all());
            case "task" ->
                JsonMapper.shared()
                        .valueToTree(TaskEventParser.task(turn.input()).orElse(null));
            case "outcome" ->
                JsonMapper.shared()
                        .valueToTree(TaskEventParser.outcome(turn.input()).orElse(null));
            case "visits" -> NODES.numberNode(routedTurn.visits());
            case "request" -> request(turn);
            case "event" -> turn.input() instanceof Input.Event event ? event.payload() : NODES.nullNode();
            case "args" ->
                routedTurn.conversationState().frames.isEmpty()
                        ? NODES.nullNode()
                        : routedTurn.conversationState().frames.getLast().args();
            default ->
                routedTurn
                        .context()
                        .accessToken()
                        .<JsonNode>map(NODES::stringNode)
                        .orElse(NODES.nullNode());
        };
    }

    private JsonNode slots() {
        ObjectNode slots = NODES.objectNode();
        if (routedTurn.turn().input() instanceof Intent intent) {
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
        ZonedDateTime now = routedTurn.context().now().truncatedTo(ChronoUnit.SECONDS);
        ObjectNode request = NODES.objectNode()
                .put("name", TriggerNames.of(turn.input()))
                .put("state", routedTurn.state())
                .put("channel", turn.channel())
                .put("locale", turn.locale().toLanguageTag())
                .put("userId", turn.userId())
                .put("hasScreen", turn.device().can(Device.Ability.SCREEN))
                .put("now", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(now))
                .put("today", now.toLocalDate().toString())
                .put("hour", now.getHour());
        if (turn.input() instanceof Intent intent) {
            request.put("confirmation", intent.confirmation().name())
                    .put("dialogState", intent.dialogState().name())
                    .put("exactMatch", routedTurn.isExactMatch());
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

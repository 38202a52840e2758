package io.antiphon.cli.testing;

import io.antiphon.cli.testing.StepExpectation.Source;
import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.skillpackage.source.UnknownFieldChecker;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * Reads a step's {@code expect}, and maps each of its fields to the place in the API's responses that holds the actual
 * value.
 */
final class ExpectationReader {
    private static final List<String> REPLY_FIELDS =
            List.of("text", "reprompt", "intent", "slots", "end", "card", "quickReplies");
    private static final UnknownFieldChecker FIELDS = new UnknownFieldChecker(
            Stream.concat(REPLY_FIELDS.stream(), Stream.of("timers", "reminders", "lists", "rang", "notification"))
                    .toList());

    private ExpectationReader() {}

    /** A string or a list of strings is shorthand for the field {@code text}. */
    static List<StepExpectation> read(SourceNode expect, boolean hasReply) {
        Map<String, SourceNode> fields =
                expect.isObject() ? FIELDS.rejectUnknown(expect).fields() : Map.of("text", expect);
        if (fields.isEmpty()) {
            expect.error("The step expects nothing.", "Add a field such as text, or remove expect.");
        }
        return fields.entrySet().stream()
                .flatMap(field -> {
                    SourceNode node = field.getValue();
                    if (!hasReply && REPLY_FIELDS.contains(field.getKey())) {
                        node.error(
                                "Only a step that says something or launches has a reply.",
                                "Move this field into such a step, and write no dash before expect.");
                    }
                    if (!node.isPresent()
                            || (List.of("slots", "lists").contains(field.getKey())
                                    && node.isObject()
                                    && node.fields().isEmpty())) {
                        node.error(
                                "\"%s\" has no value.".formatted(node.field()),
                                "Add a value. To expect nothing, write [].");
                    }
                    return of(field.getKey(), node);
                })
                .toList();
    }

    private static Stream<StepExpectation> of(String name, SourceNode node) {
        return switch (name) {
            case "text", "reprompt" -> inReply(name, node, "/" + name);
            case "intent" -> inReply(name, node, "/understood/intent");
            case "card" -> inReply(name, node, "/card/title", "/card/content", "/card/text");
            case "end" ->
                Stream.of(StepExpectation.anyOf(
                        node.line(),
                        name,
                        Source.REPLY,
                        List.of(String.valueOf(node.asBoolean())),
                        reply -> texts(reply, "/endSession")));
            case "slots" ->
                node.expectObject().fields().entrySet().stream().map(slot -> slot(slot.getKey(), slot.getValue()));
            case "quickReplies" ->
                exactly(
                        name,
                        node,
                        Source.REPLY,
                        reply -> textOfEach(reply.path("quickReplies").valueStream(), ""));
            case "timers" ->
                exactly(name, node, Source.USER, user -> textOfEach(pendingAlerts(user, name), "/timerLabel"));
            case "reminders" ->
                exactly(
                        name,
                        node,
                        Source.USER,
                        user -> textOfEach(pendingAlerts(user, name), "/alertInfo/spokenInfo/content/0/text"));
            case "lists" ->
                node.expectObject().fields().entrySet().stream()
                        .flatMap(list -> exactly(
                                "list " + list.getKey(),
                                list.getValue(),
                                Source.USER,
                                user -> activeListItems(user, list.getKey())));
            case "rang" -> inInbox(name, node, "TIMER", "REMINDER");
            case "notification" -> inInbox(name, node, "NOTIFICATION");
            default -> Stream.empty();
        };
    }

    private static Stream<StepExpectation> inReply(String name, SourceNode node, String... pointers) {
        return Stream.of(StepExpectation.anyOf(
                node.line(), name, Source.REPLY, patterns(node), reply -> texts(reply, pointers)));
    }

    private static Stream<StepExpectation> inInbox(String name, SourceNode node, String... types) {
        return Stream.of(StepExpectation.anyOf(
                node.line(),
                name,
                Source.INBOX,
                patterns(node),
                items -> textOfEach(
                        items.valueStream()
                                .filter(item -> List.of(types)
                                        .contains(item.path("type").asString())),
                        "/text")));
    }

    private static Stream<StepExpectation> exactly(
            String name, SourceNode node, Source source, Function<JsonNode, List<String>> actual) {
        return Stream.of(StepExpectation.exactly(node.line(), name, source, patterns(node), actual));
    }

    /**
     * A single expected value may match the user's words, the resolved value or its id. A list must match all of the
     * slot's values.
     */
    private static StepExpectation slot(String name, SourceNode node) {
        Function<JsonNode, JsonNode> slot =
                reply -> reply.at("/understood/slots").path(name);
        return node.isList()
                ? StepExpectation.exactly(
                        node.line(),
                        "slot " + name,
                        Source.REPLY,
                        patterns(node),
                        slot.andThen(found -> (found.has("values")
                                        ? found.path("values").valueStream()
                                        : Stream.of(found))
                                .flatMap(value -> texts(value, "/resolved", "/value").stream()
                                        .limit(1))
                                .toList()))
                : StepExpectation.anyOf(
                        node.line(),
                        "slot " + name,
                        Source.REPLY,
                        patterns(node),
                        slot.andThen(found -> texts(found, "/value", "/resolved", "/id")));
    }

    private static Stream<JsonNode> pendingAlerts(JsonNode user, String kind) {
        return user.path("alerts")
                .path(kind)
                .valueStream()
                .filter(alert ->
                        List.of("ON", "PAUSED").contains(alert.path("status").asString()))
                .filter(alert -> !alert.path("ringing").asBoolean(false)
                        || alert.path("trigger").has("recurrence"));
    }

    /** The names "shopping" and "to-do" refer to the two default lists of every household. */
    private static List<String> activeListItems(JsonNode user, String list) {
        return user.path("lists")
                .valueStream()
                .filter(found -> found.path("name")
                        .asString()
                        .matches("(?iu)%1$s|Alexa %1$s list"
                                .formatted(list.equalsIgnoreCase("todo") ? "to-?do" : Pattern.quote(list))))
                .findFirst()
                .map(found -> textOfEach(
                        found.path("items")
                                .valueStream()
                                .filter(item -> item.path("status").asString().equals("active")),
                        "/value"))
                .orElse(List.of("(there is no such list)"));
    }

    private static List<String> patterns(SourceNode node) {
        return node.oneOrMany().stream().map(each -> each.text().orElse("")).toList();
    }

    private static List<String> texts(JsonNode json, String... pointers) {
        return Stream.of(pointers)
                .map(json::at)
                .filter(value -> value.isValueNode() && !value.isNull())
                .map(JsonNode::asString)
                .distinct()
                .toList();
    }

    private static List<String> textOfEach(Stream<JsonNode> all, String pointer) {
        return all.map(json -> json.at(pointer).stringValueOpt().orElse("")).toList();
    }
}

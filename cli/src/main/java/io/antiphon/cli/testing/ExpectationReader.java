package io.antiphon.cli.testing;

import io.antiphon.cli.testing.Expectation.Source;
import io.antiphon.skillpackage.KnownFields;
import io.antiphon.skillpackage.Node;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Reads a step's {@code expect}, and knows where in the API's answers each of its fields is found. */
final class ExpectationReader {
    private static final List<String> OF_A_REPLY =
            List.of("text", "reprompt", "intent", "slots", "end", "card", "quickReplies");
    private static final KnownFields FIELDS = new KnownFields(
            Stream.concat(OF_A_REPLY.stream(), Stream.of("timers", "reminders", "lists", "rang", "notification"))
                    .toList());

    private ExpectationReader() {}

    /** Text, or a list of texts, is short for {@code text}. */
    static List<Expectation> read(Node expect, boolean hasReply) {
        Map<String, Node> fields = expect.isObject() ? FIELDS.require(expect).fields() : Map.of("text", expect);
        if (fields.isEmpty()) {
            expect.error("The step expects nothing.", "Give it a field such as text, or remove it.");
        }
        return fields.entrySet().stream()
                .flatMap(field -> {
                    Node node = field.getValue();
                    if (!hasReply && OF_A_REPLY.contains(field.getKey())) {
                        node.error(
                                "Only a step that says something or launches has a reply.",
                                "Put this into that step, without a dash before expect.");
                    }
                    if (!node.isPresent()
                            || (List.of("slots", "lists").contains(field.getKey())
                                    && node.isObject()
                                    && node.fields().isEmpty())) {
                        node.error("\"%s\" has no value.".formatted(node.field()), "Give it one. For none, write [].");
                    }
                    return of(field.getKey(), node);
                })
                .toList();
    }

    private static Stream<Expectation> of(String name, Node node) {
        return switch (name) {
            case "text", "reprompt" -> inReply(name, node, "/" + name);
            case "intent" -> inReply(name, node, "/understood/intent");
            case "card" -> inReply(name, node, "/card/title", "/card/content", "/card/text");
            case "end" ->
                Stream.of(Expectation.anyOf(
                        node.line(),
                        name,
                        Source.REPLY,
                        List.of(String.valueOf(node.flag())),
                        reply -> texts(reply, "/endSession")));
            case "slots" ->
                node.object().fields().entrySet().stream().map(slot -> slot(slot.getKey(), slot.getValue()));
            case "quickReplies" ->
                exactly(
                        name,
                        node,
                        Source.REPLY,
                        reply -> each(reply.path("quickReplies").valueStream(), ""));
            case "timers" -> exactly(name, node, Source.USER, user -> each(pending(user, name), "/timerLabel"));
            case "reminders" ->
                exactly(
                        name,
                        node,
                        Source.USER,
                        user -> each(pending(user, name), "/alertInfo/spokenInfo/content/0/text"));
            case "lists" ->
                node.object().fields().entrySet().stream()
                        .flatMap(list -> exactly(
                                "list " + list.getKey(),
                                list.getValue(),
                                Source.USER,
                                user -> items(user, list.getKey())));
            case "rang" -> inInbox(name, node, "TIMER", "REMINDER");
            case "notification" -> inInbox(name, node, "NOTIFICATION");
            default -> Stream.empty();
        };
    }

    private static Stream<Expectation> inReply(String name, Node node, String... pointers) {
        return Stream.of(
                Expectation.anyOf(node.line(), name, Source.REPLY, patterns(node), reply -> texts(reply, pointers)));
    }

    private static Stream<Expectation> inInbox(String name, Node node, String... types) {
        return Stream.of(Expectation.anyOf(
                node.line(),
                name,
                Source.INBOX,
                patterns(node),
                items -> each(
                        items.valueStream()
                                .filter(item -> List.of(types)
                                        .contains(item.path("type").asString())),
                        "/text")));
    }

    private static Stream<Expectation> exactly(
            String name, Node node, Source source, Function<JsonNode, List<String>> actual) {
        return Stream.of(Expectation.exactly(node.line(), name, source, patterns(node), actual));
    }

    /** One value is compared with the user's words, the entry that they stand for and its id. A list is compared with all of the slot's. */
    private static Expectation slot(String name, Node node) {
        Function<JsonNode, JsonNode> slot =
                reply -> reply.at("/understood/slots").path(name);
        return node.isList()
                ? Expectation.exactly(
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
                : Expectation.anyOf(
                        node.line(),
                        "slot " + name,
                        Source.REPLY,
                        patterns(node),
                        slot.andThen(found -> texts(found, "/value", "/resolved", "/id")));
    }

    private static Stream<JsonNode> pending(JsonNode user, String kind) {
        return user.path("alerts")
                .path(kind)
                .valueStream()
                .filter(alert ->
                        List.of("ON", "PAUSED").contains(alert.path("status").asString()))
                .filter(alert -> !alert.path("ringing").asBoolean(false)
                        || alert.path("trigger").has("recurrence"));
    }

    /** "shopping" and "to-do" name the two that every household has. */
    private static List<String> items(JsonNode user, String list) {
        return user.path("lists")
                .valueStream()
                .filter(found -> found.path("name")
                        .asString()
                        .matches("(?iu)%1$s|Alexa %1$s list"
                                .formatted(list.equalsIgnoreCase("todo") ? "to-?do" : Pattern.quote(list))))
                .findFirst()
                .map(found -> each(
                        found.path("items")
                                .valueStream()
                                .filter(item -> item.path("status").asString().equals("active")),
                        "/value"))
                .orElse(List.of("(there is no such list)"));
    }

    private static List<String> patterns(Node node) {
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

    private static List<String> each(Stream<JsonNode> all, String pointer) {
        return all.map(json -> json.at(pointer).stringValueOpt().orElse("")).toList();
    }
}

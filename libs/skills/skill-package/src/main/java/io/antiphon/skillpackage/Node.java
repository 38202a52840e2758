package io.antiphon.skillpackage;

import static io.antiphon.skillpackage.Wording.quote;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * A JSON value and where it stands. Asking for a shape that it does not have reports an error and gives nothing, so
 * that reading goes on and one run finds every fault.
 *
 * @param field the name that it, or the list that it is an item of, stands under; empty for the whole file
 */
public record Node(JsonFile file, int line, String field, boolean item, Json value) {

    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,30})(\\.\\d{1,30})?([eE][+-]?\\d{1,2})?");

    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    /** Pasted text brings these along. Joiners stay, since some scripts spell with them. */
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\uFEFF\\u00AD\\u200E\\u200F]");

    public boolean isPresent() {
        return !(value instanceof Json.Nothing);
    }

    public boolean isObject() {
        return value instanceof Json.Fields;
    }

    public boolean has(String name) {
        return fields().containsKey(name);
    }

    /** The field; or, if there is none, an absent node that reports on this one's line. */
    public Node get(String name) {
        Node found = fields().get(name);
        return found != null ? found : new Node(file, line, name, false, new Json.Nothing());
    }

    Node or(Node other) {
        return isPresent() || !other.isPresent() ? this : other;
    }

    /** Another value that reports at this place. */
    Node holding(Json other) {
        return new Node(file, line, field, item, other);
    }

    public Map<String, Node> fields() {
        return value instanceof Json.Fields fields ? fields.byName() : Map.of();
    }

    public boolean isList() {
        return value instanceof Json.Items;
    }

    /** Its items if it is a list, and else itself if it is there. */
    public List<Node> oneOrMany() {
        return isList() ? items() : isPresent() ? List.of(this) : List.of();
    }

    /** Where it stands, as {@code file:line}. */
    public String place() {
        return file.path() + ":" + line;
    }

    public boolean requireObject() {
        if (!isObject()) {
            wrongShape("an object", "Write it as { ... }.");
        }
        return isObject();
    }

    /** This node, after reporting if it is there and is not an object. */
    public Node object() {
        if (isPresent()) {
            requireObject();
        }
        return this;
    }

    public List<Node> items() {
        if (value instanceof Json.Items items) {
            return items.nodes();
        }
        if (isPresent()) {
            wrongShape("a list", "Write it as [ ... ].");
        }
        return List.of();
    }

    public List<Node> objects() {
        return items().stream().filter(Node::requireObject).toList();
    }

    /** Text or a number, trimmed and with single spaces. Empty if it is absent or blank. */
    public Optional<String> text() {
        if (value instanceof Json.Text text) {
            return Optional.of(tidy(text.text())).filter(tidied -> !tidied.isEmpty());
        }
        if (value instanceof Json.Literal literal) {
            return Optional.of(literal.text());
        }
        if (isPresent()) {
            wrongShape("text", "Write it in double quotes.");
        }
        return Optional.empty();
    }

    public List<String> texts() {
        return items().stream().flatMap(node -> node.text().stream()).toList();
    }

    /** Text that must be there. The owner starts the message: "The intent". */
    public Optional<String> required(String owner) {
        if (value instanceof Json.Literal) {
            wrongShape("text", "Write it in double quotes.");
            return Optional.empty();
        }
        Optional<String> text = text();
        if (text.isEmpty() && (!isPresent() || value instanceof Json.Text)) {
            error("%s has no %s.".formatted(owner, quote(field)), "Give it one.");
        }
        return text;
    }

    public boolean flag() {
        String text = value instanceof Json.Text || value instanceof Json.Literal ? text().orElse("") : "";
        if (isPresent() && !text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            wrongShape("true or false", "Write one of the two.");
        }
        return text.equalsIgnoreCase("true");
    }

    public <E extends Enum<E>> E choice(E usual) {
        String written = text().orElse(usual.name());
        List<E> choices = Arrays.asList(usual.getDeclaringClass().getEnumConstants());
        for (E choice : choices) {
            if (choice.name().equalsIgnoreCase(written)) {
                return choice;
            }
        }
        warn(
                "%s cannot be %s, so %s is used.".formatted(quote(field), quote(written), usual),
                "Write one of %s.".formatted(choices));
        return usual;
    }

    /** The value as it was written. */
    public JsonNode toJson() {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        return switch (value) {
            case Json.Fields fields -> {
                ObjectNode object = nodes.objectNode();
                fields.byName().forEach((name, field) -> object.set(name, field.toJson()));
                yield object;
            }
            case Json.Items items ->
                nodes.arrayNode()
                        .addAll(items.nodes().stream().map(Node::toJson).toList());
            case Json.Text text -> nodes.stringNode(text.text());
            case Json.Literal literal when literal.text().matches("(?i)true|false") -> nodes.booleanNode(flag());
            case Json.Literal literal ->
                NUMBER.matcher(literal.text()).matches()
                        ? JsonMapper.shared().readTree(literal.text())
                        : nodes.stringNode(literal.text());
            case Json.Nothing nothing -> nodes.nullNode();
        };
    }

    public void error(String message, String remedy) {
        file.findings().error(file.path(), line, message, remedy);
    }

    public void warn(String message, String remedy) {
        file.findings().warn(file.path(), line, message, remedy);
    }

    /** A question to open a remedy with, or nothing if no name is close. */
    public String didYouMean(String written, Collection<String> names) {
        return file.findings().didYouMean(written, names);
    }

    private void wrongShape(String expected, String remedy) {
        String subject = field.isEmpty() ? "The file" : (item ? "Each item of " : "") + quote(field);
        error("%s must be %s, not %s.".formatted(subject, expected, value.describe()), remedy);
    }

    /** Trimmed, with single spaces and without what cannot be seen. */
    public static String tidy(String text) {
        String visible = INVISIBLE.matcher(text).replaceAll("");
        return Normalizer.normalize(SPACES.matcher(visible).replaceAll(" ").strip(), Normalizer.Form.NFC);
    }
}

package io.antiphon.skillpackage.source;

import static io.antiphon.skillpackage.findings.FindingText.quote;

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
public record SourceNode(SourceFile file, int line, String field, boolean item, SourceValue value) {

    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,30})(\\.\\d{1,30})?([eE][+-]?\\d{1,2})?");

    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    /** Pasted text brings these along. Joiners stay, since some scripts spell with them. */
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\uFEFF\\u00AD\\u200E\\u200F]");

    public boolean isPresent() {
        return !(value instanceof SourceValue.NullValue);
    }

    public boolean isObject() {
        return value instanceof SourceValue.ObjectValue;
    }

    public boolean has(String name) {
        return fields().containsKey(name);
    }

    /** The field; or, if there is none, an absent node that reports on this one's line. */
    public SourceNode get(String name) {
        SourceNode found = fields().get(name);
        return found != null ? found : new SourceNode(file, line, name, false, new SourceValue.NullValue());
    }

    public SourceNode or(SourceNode other) {
        return isPresent() || !other.isPresent() ? this : other;
    }

    /** Another value that reports at this place. */
    public SourceNode withValue(SourceValue other) {
        return new SourceNode(file, line, field, item, other);
    }

    public Map<String, SourceNode> fields() {
        return value instanceof SourceValue.ObjectValue objectValue ? objectValue.byName() : Map.of();
    }

    public boolean isList() {
        return value instanceof SourceValue.ListValue;
    }

    /** Its items if it is a list, and else itself if it is there. */
    public List<SourceNode> oneOrMany() {
        return isList() ? items() : isPresent() ? List.of(this) : List.of();
    }

    /** Where it stands, as {@code file:line}. */
    public String location() {
        return file.path() + ":" + line;
    }

    public boolean requireObject() {
        if (!isObject()) {
            reportWrongType("an object", "Write it as { ... }.");
        }
        return isObject();
    }

    /** This node, after reporting if it is there and is not an object. */
    public SourceNode expectObject() {
        if (isPresent()) {
            requireObject();
        }
        return this;
    }

    public List<SourceNode> items() {
        if (value instanceof SourceValue.ListValue listValue) {
            return listValue.nodes();
        }
        if (isPresent()) {
            reportWrongType("a list", "Write it as [ ... ].");
        }
        return List.of();
    }

    public List<SourceNode> objects() {
        return items().stream().filter(SourceNode::requireObject).toList();
    }

    /** Text or a number, trimmed and with single spaces. Empty if it is absent or blank. */
    public Optional<String> text() {
        if (value instanceof SourceValue.Text text) {
            return Optional.of(normalizeText(text.text())).filter(tidied -> !tidied.isEmpty());
        }
        if (value instanceof SourceValue.Literal literal) {
            return Optional.of(literal.text());
        }
        if (isPresent()) {
            reportWrongType("text", "Write it in double quotes.");
        }
        return Optional.empty();
    }

    public List<String> texts() {
        return items().stream().flatMap(node -> node.text().stream()).toList();
    }

    /** Text that must be there. The owner starts the message: "The intent". */
    public Optional<String> requiredText(String owner) {
        if (value instanceof SourceValue.Literal) {
            reportWrongType("text", "Write it in double quotes.");
            return Optional.empty();
        }
        Optional<String> text = text();
        if (text.isEmpty() && (!isPresent() || value instanceof SourceValue.Text)) {
            error("%s has no %s.".formatted(owner, quote(field)), "Give it one.");
        }
        return text;
    }

    public boolean asBoolean() {
        String text =
                value instanceof SourceValue.Text || value instanceof SourceValue.Literal ? text().orElse("") : "";
        if (isPresent() && !text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            reportWrongType("true or false", "Write one of the two.");
        }
        return text.equalsIgnoreCase("true");
    }

    public <E extends Enum<E>> E asEnum(E usual) {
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
            case SourceValue.ObjectValue objectValue -> {
                ObjectNode object = nodes.objectNode();
                objectValue.byName().forEach((name, field) -> object.set(name, field.toJson()));
                yield object;
            }
            case SourceValue.ListValue listValue ->
                nodes.arrayNode()
                        .addAll(listValue.nodes().stream()
                                .map(SourceNode::toJson)
                                .toList());
            case SourceValue.Text text -> nodes.stringNode(text.text());
            case SourceValue.Literal literal
            when literal.text().matches("(?i)true|false") -> nodes.booleanNode(asBoolean());
            case SourceValue.Literal literal ->
                NUMBER.matcher(literal.text()).matches()
                        ? JsonMapper.shared().readTree(literal.text())
                        : nodes.stringNode(literal.text());
            case SourceValue.NullValue nullValue -> nodes.nullNode();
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

    private void reportWrongType(String expected, String remedy) {
        String subject = field.isEmpty() ? "The file" : (item ? "Each item of " : "") + quote(field);
        error("%s must be %s, not %s.".formatted(subject, expected, value.describe()), remedy);
    }

    /** Trimmed, with single spaces and without what cannot be seen. */
    public static String normalizeText(String text) {
        String visible = INVISIBLE.matcher(text).replaceAll("");
        return Normalizer.normalize(SPACES.matcher(visible).replaceAll(" ").strip(), Normalizer.Form.NFC);
    }
}

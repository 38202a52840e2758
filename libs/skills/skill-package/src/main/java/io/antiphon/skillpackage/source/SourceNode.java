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
 * A value in a JSON or YAML file, with its file and line.
 *
 * <p>If the caller asks for a type that the value does not have, the node reports an error and returns an empty result.
 * It does not throw, so reading continues and one run finds every error.
 *
 * @param field the name of the field that holds this value, or that holds the list containing it. It is empty for the
 *     root
 * @param item whether the value is an item of a list
 */
public record SourceNode(SourceFile file, int line, String field, boolean item, SourceValue value) {

    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,30})(\\.\\d{1,30})?([eE][+-]?\\d{1,2})?");

    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    /**
     * Invisible characters that come with pasted text. Zero-width joiners are kept, because some scripts need them for
     * spelling.
     */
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

    /**
     * Returns the named field. If the field is missing, returns an absent node that reports errors at this node's line.
     */
    public SourceNode get(String name) {
        SourceNode found = fields().get(name);
        return found != null ? found : new SourceNode(file, line, name, false, new SourceValue.NullValue());
    }

    /** Returns the other node if only that node is present, or else this node. */
    public SourceNode or(SourceNode other) {
        return isPresent() || !other.isPresent() ? this : other;
    }

    /** Returns a node with another value at the same position. */
    public SourceNode withValue(SourceValue other) {
        return new SourceNode(file, line, field, item, other);
    }

    public Map<String, SourceNode> fields() {
        return value instanceof SourceValue.ObjectValue objectValue ? objectValue.byName() : Map.of();
    }

    public boolean isList() {
        return value instanceof SourceValue.ListValue;
    }

    /** Returns the items of a list, a single value as a list of one, or an empty list for an absent value. */
    public List<SourceNode> oneOrMany() {
        return isList() ? items() : isPresent() ? List.of(this) : List.of();
    }

    /** Returns the position as {@code file:line}. */
    public String location() {
        return file.path() + ":" + line;
    }

    /** Returns whether the value is an object, and reports an error if it is not. */
    public boolean requireObject() {
        if (!isObject()) {
            reportWrongType("an object", "Write it as { ... }.");
        }
        return isObject();
    }

    /** Reports an error if the value is present but is not an object, and returns this node. */
    public SourceNode expectObject() {
        if (isPresent()) {
            requireObject();
        }
        return this;
    }

    /** Returns the items of a list. An absent value has no items, and any other value is an error. */
    public List<SourceNode> items() {
        if (value instanceof SourceValue.ListValue listValue) {
            return listValue.nodes();
        }
        if (isPresent()) {
            reportWrongType("a list", "Write it as [ ... ].");
        }
        return List.of();
    }

    /** Returns the items of a list of objects. An item that is not an object is reported and skipped. */
    public List<SourceNode> objects() {
        return items().stream().filter(SourceNode::requireObject).toList();
    }

    /**
     * Returns text or a number, trimmed and with single spaces. The result is empty if the value is absent or blank.
     */
    public Optional<String> text() {
        if (value instanceof SourceValue.Text text) {
            return Optional.of(normalizeText(text.text())).filter(normalized -> !normalized.isEmpty());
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

    /**
     * Returns the text, or reports an error if it is missing.
     *
     * @param owner the subject of the error message, such as "The intent"
     */
    public Optional<String> requiredText(String owner) {
        if (value instanceof SourceValue.Literal) {
            reportWrongType("text", "Write it in double quotes.");
            return Optional.empty();
        }
        Optional<String> text = text();
        if (text.isEmpty() && (!isPresent() || value instanceof SourceValue.Text)) {
            error("%s has no %s.".formatted(owner, quote(field)), "Add %s with a value.".formatted(quote(field)));
        }
        return text;
    }

    /**
     * Returns the boolean value, which is false if the value is absent. Anything other than true or false is an error.
     */
    public boolean asBoolean() {
        String text =
                value instanceof SourceValue.Text || value instanceof SourceValue.Literal ? text().orElse("") : "";
        if (isPresent() && !text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            reportWrongType("true or false", "Write true or false.");
        }
        return text.equalsIgnoreCase("true");
    }

    /**
     * Returns the enum constant with this name in any case. An absent value gives the default, and an unknown one also
     * causes a warning.
     */
    public <E extends Enum<E>> E asEnum(E defaultValue) {
        String written = text().orElse(defaultValue.name());
        List<E> choices = Arrays.asList(defaultValue.getDeclaringClass().getEnumConstants());
        for (E choice : choices) {
            if (choice.name().equalsIgnoreCase(written)) {
                return choice;
            }
        }
        warn(
                "%s cannot be %s, so %s is used.".formatted(quote(field), quote(written), defaultValue),
                "Write one of %s.".formatted(choices));
        return defaultValue;
    }

    /** Converts the value to Jackson's tree model, without normalizing its text. */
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

    /** Returns a "Did you mean" question to put at the start of a remedy, or an empty string if no name is similar. */
    public String didYouMean(String written, Collection<String> names) {
        return file.findings().didYouMean(written, names);
    }

    private void reportWrongType(String expected, String remedy) {
        String subject = field.isEmpty() ? "The file" : (item ? "Each item of " : "") + quote(field);
        error("%s must be %s, not %s.".formatted(subject, expected, value.describe()), remedy);
    }

    /** Trims the text, collapses white space to single spaces, removes invisible characters and applies Unicode NFC. */
    public static String normalizeText(String text) {
        String visible = INVISIBLE.matcher(text).replaceAll("");
        return Normalizer.normalize(SPACES.matcher(visible).replaceAll(" ").strip(), Normalizer.Form.NFC);
    }
}

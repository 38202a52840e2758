package io.antiphon.replies;

import io.antiphon.skillpackage.KnownFields;
import io.antiphon.skillpackage.Node;
import io.antiphon.templates.Expression;
import io.antiphon.templates.Shape;
import io.antiphon.templates.Template;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads one view from a file's node. */
final class ViewReader {

    private static final List<String> FIELDS = Stream.concat(
                    Stream.of("message", "speech", "text", "reprompt", "when", "variants", "levels", "by", "channels"),
                    Extras.NAMES.stream())
            .toList();
    private static final KnownFields KNOWN = new KnownFields(FIELDS);
    private static final Pattern SINGLE_BRACES = Pattern.compile("\\{[\\w.]+}");
    private static final Template NOTHING = new Template(List.of());

    private ViewReader() {}

    /** Any other object is a group of views, whose names may well be "reprompt" or "list". */
    static boolean isView(Node node) {
        Map<String, Node> fields = node.fields();
        boolean speaks = Stream.of("message", "speech", "variants", "levels").anyMatch(node::has);
        // A typo beside "message" is reported as one, and does not make a group.
        long strangers = fields.keySet().stream()
                .filter(name -> !FIELDS.contains(name)
                        && (!speaks || node.didYouMean(name, FIELDS).isEmpty()))
                .count();
        return !node.isObject()
                || (!fields.isEmpty()
                        && strangers == 0
                        && Extras.OBJECTS.stream()
                                .allMatch(name -> !node.has(name)
                                        || (node.get(name).isObject()
                                                && !node.get(name).has("message"))));
    }

    static View read(Node node) {
        if (node.isList()) {
            return new View.Variants(node.items().stream().map(ViewReader::read).toList());
        }
        if (!node.isObject()) {
            Template template = template(node);
            return new View.Message(template, template);
        }
        View view = unconditional(KNOWN.check(node));
        return Expression.read(node.get("when"))
                .<View>map(when -> new View.Conditional(when, view))
                .orElse(view);
    }

    private static View unconditional(Node node) {
        boolean wordsAlone = node.fields().keySet().stream()
                .noneMatch(name -> Extras.NAMES.contains(name) || name.equals("reprompt") || name.equals("channels"));
        Optional<View> message = message(node);
        if (wordsAlone && message.isPresent()) {
            return message.get();
        }
        var extras = new LinkedHashMap<String, Shape>();
        Extras.NAMES.stream().filter(node::has).forEach(name -> extras.put(name, Extras.read(name, node.get(name))));
        extras.values().stream().flatMap(Shape::templates).forEach(template -> Formats.check(template, node));
        var channels = new HashMap<String, View.Parts>();
        node.get("channels")
                .object()
                .fields()
                .forEach((name, own) ->
                        Channels.named(name).forEach(channel -> channels.put(channel, View.Parts.of(read(own)))));
        return new View.Parts(
                message.orElse(null), node.has("reprompt") ? read(node.get("reprompt")) : null, extras, channels);
    }

    private static Optional<View> message(Node node) {
        if (node.has("levels")) {
            return Optional.of(new View.Levels(
                    Expression.read(node.get("by")).orElse(null),
                    node.get("levels").items().stream().map(ViewReader::read).toList()));
        }
        if (node.has("speech") || node.has("text")) {
            return Optional.of(new View.Message(
                    template(node.get(node.has("speech") ? "speech" : "text")),
                    template(node.get(node.has("text") ? "text" : "speech"))));
        }
        return Stream.of("variants", "message")
                .filter(node::has)
                .findFirst()
                .map(node::get)
                .map(ViewReader::read);
    }

    /** Jovo writes "/" for a text that is empty on one platform. */
    private static Template template(Node node) {
        Template template = Template.read(node)
                .filter(read -> !read.pieces().equals(List.of(new Template.Text("/"))))
                .orElse(NOTHING);
        Formats.check(template, node);
        if (template.pieces().stream()
                .anyMatch(piece -> piece instanceof Template.Text plain
                        && SINGLE_BRACES.matcher(plain.text()).find())) {
            node.warn("Single braces are shown as they are.", "For a value, double them: {{name}}.");
        }
        return template;
    }
}

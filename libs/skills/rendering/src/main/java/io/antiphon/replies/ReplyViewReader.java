package io.antiphon.replies;

import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.skillpackage.source.UnknownFieldChecker;
import io.antiphon.templates.JsonTemplate;
import io.antiphon.templates.TemplateExpression;
import io.antiphon.templates.TextTemplate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads one view from a node of a reply file. */
final class ReplyViewReader {

    private static final List<String> FIELDS = Stream.concat(
                    Stream.of("message", "speech", "text", "reprompt", "when", "variants", "levels", "by", "channels"),
                    ReplyViewAttachmentReader.NAMES.stream())
            .toList();
    private static final UnknownFieldChecker KNOWN = new UnknownFieldChecker(FIELDS);
    private static final Pattern SINGLE_BRACES = Pattern.compile("\\{[\\w.]+}");
    private static final TextTemplate NOTHING = new TextTemplate(List.of());

    private ReplyViewReader() {}

    /**
     * Returns whether the node is a view. Any other object is a group of views, and a view in a group may be named
     * "reprompt" or "list".
     */
    static boolean isView(SourceNode node) {
        Map<String, SourceNode> fields = node.fields();
        boolean hasMessage =
                Stream.of("message", "speech", "variants", "levels").anyMatch(node::has);
        // A misspelled field next to "message" is reported as a typo, and does not turn the view into a group.
        long unknownFields = fields.keySet().stream()
                .filter(name -> !FIELDS.contains(name)
                        && (!hasMessage || node.didYouMean(name, FIELDS).isEmpty()))
                .count();
        return !node.isObject()
                || (!fields.isEmpty()
                        && unknownFields == 0
                        && ReplyViewAttachmentReader.OBJECTS.stream()
                                .allMatch(name -> !node.has(name)
                                        || (node.get(name).isObject()
                                                && !node.get(name).has("message"))));
    }

    static ReplyView read(SourceNode node) {
        if (node.isList()) {
            return new ReplyView.Variants(
                    node.items().stream().map(ReplyViewReader::read).toList());
        }
        if (!node.isObject()) {
            TextTemplate template = template(node);
            return new ReplyView.Message(template, template);
        }
        ReplyView view = unconditional(KNOWN.warnOfUnknown(node));
        return TemplateExpression.read(node.get("when"))
                .<ReplyView>map(when -> new ReplyView.Conditional(when, view))
                .orElse(view);
    }

    private static ReplyView unconditional(SourceNode node) {
        boolean wordsAlone = node.fields().keySet().stream()
                .noneMatch(name -> ReplyViewAttachmentReader.NAMES.contains(name)
                        || name.equals("reprompt")
                        || name.equals("channels"));
        Optional<ReplyView> message = message(node);
        if (wordsAlone && message.isPresent()) {
            return message.get();
        }
        var extras = new LinkedHashMap<String, JsonTemplate>();
        ReplyViewAttachmentReader.NAMES.stream()
                .filter(node::has)
                .forEach(name -> extras.put(name, ReplyViewAttachmentReader.read(name, node.get(name))));
        extras.values().stream()
                .flatMap(JsonTemplate::templates)
                .forEach(template -> PlaceholderFormatter.check(template, node));
        var channels = new HashMap<String, ReplyView.Parts>();
        node.get("channels")
                .expectObject()
                .fields()
                .forEach((name, own) -> ChannelDialects.named(name)
                        .forEach(channel -> channels.put(channel, ReplyView.Parts.of(read(own)))));
        return new ReplyView.Parts(
                message.orElse(null), node.has("reprompt") ? read(node.get("reprompt")) : null, extras, channels);
    }

    private static Optional<ReplyView> message(SourceNode node) {
        if (node.has("levels")) {
            return Optional.of(new ReplyView.Levels(
                    TemplateExpression.read(node.get("by")).orElse(null),
                    node.get("levels").items().stream()
                            .map(ReplyViewReader::read)
                            .toList()));
        }
        if (node.has("speech") || node.has("text")) {
            return Optional.of(new ReplyView.Message(
                    template(node.get(node.has("speech") ? "speech" : "text")),
                    template(node.get(node.has("text") ? "text" : "speech"))));
        }
        return Stream.of("variants", "message")
                .filter(node::has)
                .findFirst()
                .map(node::get)
                .map(ReplyViewReader::read);
    }

    /** Reads a message. Jovo writes "/" for a text that is empty on one platform. */
    private static TextTemplate template(SourceNode node) {
        TextTemplate template = TextTemplate.read(node)
                .filter(read -> !read.pieces().equals(List.of(new TextTemplate.Text("/"))))
                .orElse(NOTHING);
        PlaceholderFormatter.check(template, node);
        if (template.pieces().stream()
                .anyMatch(piece -> piece instanceof TextTemplate.Text plain
                        && SINGLE_BRACES.matcher(plain.text()).find())) {
            node.warn("Single braces are shown as they are.", "To insert a value, use double braces: {{name}}.");
        }
        return template;
    }
}

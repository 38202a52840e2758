package io.antiphon.cli.chat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Formats a reply, with its card, attachments and quick replies, as lines of text. */
final class ReplyFormatter {
    private final List<String> lines = new ArrayList<>();

    private ReplyFormatter() {}

    static String format(JsonNode reply) {
        var text = new ReplyFormatter();
        reply.path("progress").forEach(words -> text.lines.add(words.asString()));
        text.lines.add(field(reply, "text").isEmpty() ? "(no words)" : field(reply, "text"));
        JsonNode card = reply.path("card");
        text.addIndented(field(card, "title"), field(card, "content"), field(card, "text"), field(card, "url"));
        reply.path("attachments").forEach(text::addAttachment);
        text.addIndented(reply.path("quickReplies")
                .valueStream()
                .map(option -> "[" + option.asString() + "]")
                .collect(Collectors.joining(" ")));
        if (reply.has("error")) {
            text.lines.add("! The skill failed: " + field(reply.path("error"), "message"));
        }
        if (reply.path("endSession").asBoolean(false)) {
            text.lines.add("(The conversation has ended.)");
        }
        return String.join("\n", text.lines);
    }

    private void addAttachment(JsonNode part) {
        addIndented(field(part, "title"), field(part, "text"), field(part, "url"));
        int number = 0;
        for (JsonNode item : part.path("items")) {
            addIndented(++number + ". " + field(item, "title")
                    + (field(item, "text").isEmpty() ? "" : ": " + field(item, "text")));
        }
        Stream.concat(Stream.of(part.path("headers")), part.path("rows").valueStream())
                .forEach(row ->
                        addIndented(row.valueStream().map(JsonNode::asString).collect(Collectors.joining(" | "))));
    }

    private void addIndented(String... texts) {
        Stream.of(texts).flatMap(String::lines).filter(line -> !line.isBlank()).forEach(line -> lines.add("  " + line));
    }

    private static String field(JsonNode object, String name) {
        return object.path(name).stringValueOpt().orElse("");
    }
}

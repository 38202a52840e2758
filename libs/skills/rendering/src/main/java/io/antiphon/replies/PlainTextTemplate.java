package io.antiphon.replies;

import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.templates.TemplateException;
import io.antiphon.templates.TemplateVariables;
import io.antiphon.templates.TextTemplate;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Optional;

/** A template with the formats of replies, for text that is no reply: it has no markup and names no views. */
public record PlainTextTemplate(TextTemplate template) {

    /** Empty if the node is absent or faulty, which is then reported. */
    public static Optional<PlainTextTemplate> read(SourceNode node) {
        Optional<TextTemplate> template = TextTemplate.read(node);
        template.ifPresent(found -> {
            PlaceholderFormatter.check(found, node);
            if (found.pieces().stream().anyMatch(TextTemplate.Nested.class::isInstance)) {
                node.error("$t() cannot be used here.", "Write the text out.");
            }
        });
        return template.map(PlainTextTemplate::new);
    }

    /** Throws {@link TemplateException}. */
    public String fill(TemplateVariables variables, Locale locale, ZonedDateTime now) {
        var formats = new PlaceholderFormatter(locale, now);
        MessageMarkup messageMarkup = MessageMarkup.NONE;
        for (TextTemplate.Piece piece : template.pieces()) {
            messageMarkup = messageMarkup.append(
                    switch (piece) {
                        case TextTemplate.Text text -> MessageMarkup.literal(text.text());
                        case TextTemplate.Placeholder place ->
                            formats.apply(
                                    place.format(),
                                    place.argument(),
                                    place.value().evaluate(variables));
                        case TextTemplate.Nested reported -> MessageMarkup.NONE;
                    });
        }
        return messageMarkup.displayText().strip();
    }
}

package io.antiphon.replies;

import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.templates.TemplateException;
import io.antiphon.templates.TemplateVariables;
import io.antiphon.templates.TextTemplate;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Optional;

/**
 * A template for text that is not a reply. It supports the same value formats as replies, but has no speech markup and
 * cannot include views.
 */
public record PlainTextTemplate(TextTemplate template) {

    /**
     * Parses a node's text. The result is empty if the node is absent. It is also empty, and an error is reported, if
     * the template is malformed.
     */
    public static Optional<PlainTextTemplate> read(SourceNode node) {
        Optional<TextTemplate> template = TextTemplate.read(node);
        template.ifPresent(found -> {
            PlaceholderFormatter.check(found, node);
            if (found.pieces().stream().anyMatch(TextTemplate.Nested.class::isInstance)) {
                node.error("$t() cannot be used here.", "Write the text itself in place of $t().");
            }
        });
        return template.map(PlainTextTemplate::new);
    }

    /**
     * Fills the template.
     *
     * @throws TemplateException if an expression cannot be evaluated
     */
    public String fill(TemplateVariables variables, Locale locale, ZonedDateTime now) {
        var formats = new PlaceholderFormatter(locale, now);
        SpeechMarkdownMessage speechMarkdownMessage = SpeechMarkdownMessage.NONE;
        for (TextTemplate.Piece piece : template.pieces()) {
            speechMarkdownMessage = speechMarkdownMessage.append(
                    switch (piece) {
                        case TextTemplate.Text text -> SpeechMarkdownMessage.literal(text.text());
                        case TextTemplate.Placeholder place ->
                            formats.apply(
                                    place.format(),
                                    place.argument(),
                                    place.value().evaluate(variables));
                        case TextTemplate.Nested reported -> SpeechMarkdownMessage.NONE;
                    });
        }
        return speechMarkdownMessage.displayText().strip();
    }
}

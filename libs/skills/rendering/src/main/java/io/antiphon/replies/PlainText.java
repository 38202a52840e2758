package io.antiphon.replies;

import io.antiphon.skillpackage.Node;
import io.antiphon.templates.Template;
import io.antiphon.templates.TemplateException;
import io.antiphon.templates.Variables;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Optional;

/** A template with the formats of replies, for text that is no reply: it has no markup and names no views. */
public record PlainText(Template template) {

    /** Empty if the node is absent or faulty, which is then reported. */
    public static Optional<PlainText> read(Node node) {
        Optional<Template> template = Template.read(node);
        template.ifPresent(found -> {
            Formats.check(found, node);
            if (found.pieces().stream().anyMatch(Template.Nested.class::isInstance)) {
                node.error("$t() cannot be used here.", "Write the text out.");
            }
        });
        return template.map(PlainText::new);
    }

    /** Throws {@link TemplateException}. */
    public String fill(Variables variables, Locale locale, ZonedDateTime now) {
        var formats = new Formats(locale, now);
        Words words = Words.NONE;
        for (Template.Piece piece : template.pieces()) {
            words = words.plus(
                    switch (piece) {
                        case Template.Text text -> Words.literal(text.text());
                        case Template.Place place ->
                            formats.apply(
                                    place.format(),
                                    place.argument(),
                                    place.value().evaluate(variables));
                        case Template.Nested reported -> Words.NONE;
                    });
        }
        return words.shown().strip();
    }
}

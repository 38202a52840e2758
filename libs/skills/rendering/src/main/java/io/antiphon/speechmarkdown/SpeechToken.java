package io.antiphon.speechmarkdown;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One token of parsed Speech Markdown. Every {@link Span} and {@link Tag} has a matching {@link End}, and they are
 * properly nested.
 */
sealed interface SpeechToken {

    record Text(String text) implements SpeechToken {}

    /** The start of text that Speech Markdown's modifiers apply to. */
    record Span(List<SpeechModifier> modifiers) implements SpeechToken {}

    /** The start of an SSML element. Its attributes keep their order. */
    record Tag(String name, Map<String, String> attributes) implements SpeechToken {

        static Tag of(String name, String attribute, String value) {
            return new Tag(name, Map.of(attribute, value));
        }

        Tag with(String attribute, String value) {
            Map<String, String> more = new LinkedHashMap<>(attributes);
            more.put(attribute, value);
            return new Tag(name, more);
        }

        String attribute(String attribute) {
            return attributes.getOrDefault(attribute, "");
        }
    }

    record End() implements SpeechToken {}
}

package io.antiphon.interactionmodel;

import java.util.List;

/** A prompt of the dialog model, with its alternative wordings. A wording may refer to slots in braces. */
public record DialogPrompt(List<Variation> variations) {

    /** Used where the model defines no prompt. */
    public static final DialogPrompt NONE = new DialogPrompt(List.of());

    public DialogPrompt {
        variations = List.copyOf(variations);
    }

    public boolean isEmpty() {
        return variations.isEmpty();
    }

    public sealed interface Variation {}

    public record PlainText(String text) implements Variation {}

    /** A wording in SSML, which is always wrapped in {@code <speak>}. */
    public record Ssml(String ssml) implements Variation {}
}

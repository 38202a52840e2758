package io.antiphon.interactionmodel;

import java.util.List;

/** The ways to word one question of a dialog. They may name slots in braces. */
public record DialogPrompt(List<Variation> variations) {

    /** Stands in where the model gives no prompt. */
    public static final DialogPrompt NONE = new DialogPrompt(List.of());

    public DialogPrompt {
        variations = List.copyOf(variations);
    }

    public boolean isEmpty() {
        return variations.isEmpty();
    }

    public sealed interface Variation {}

    public record PlainText(String text) implements Variation {}

    /** Always wrapped in {@code <speak>}. */
    public record Ssml(String ssml) implements Variation {}
}

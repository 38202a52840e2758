package io.antiphon.interactionmodel;

/** How readily an utterance is sent to {@code AMAZON.FallbackIntent}. The default is {@link #LOW}. */
public enum FallbackSensitivity {
    LOW,
    MEDIUM,
    HIGH
}

package io.antiphon.speechmarkdown;

import org.jspecify.annotations.Nullable;

/**
 * An author's named voice, such as {@code new Voice("Brian", "en-GB", "slow", null, null)}.
 *
 * @param name the vendor's name for the voice
 * @param lang a language tag
 * @param rate as in SSML's {@code prosody}, like {@code pitch} and {@code volume}
 */
public record SpeechVoice(
        @Nullable String name,
        @Nullable String lang,
        @Nullable String rate,
        @Nullable String pitch,
        @Nullable String volume) {}

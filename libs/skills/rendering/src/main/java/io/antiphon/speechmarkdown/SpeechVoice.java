package io.antiphon.speechmarkdown;

import org.jspecify.annotations.Nullable;

/**
 * A voice that an author defines, such as {@code new SpeechVoice("Brian", "en-GB", "slow", null, null)}.
 *
 * @param name the vendor's name for the voice
 * @param lang a language tag
 * @param rate the {@code rate} attribute of SSML's {@code prosody}
 * @param pitch the {@code pitch} attribute of SSML's {@code prosody}
 * @param volume the {@code volume} attribute of SSML's {@code prosody}
 */
public record SpeechVoice(
        @Nullable String name,
        @Nullable String lang,
        @Nullable String rate,
        @Nullable String pitch,
        @Nullable String volume) {}

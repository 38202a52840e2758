package io.antiphon.speechmarkdown;

/** The variant of SSML that a platform accepts. */
public enum SsmlDialect {
    /** Alexa's SSML, with its {@code amazon:*} tags. */
    ALEXA,
    /** Google's SSML, with {@code par}, {@code seq} and {@code media}. */
    GOOGLE,
    /** W3C SSML without vendor tags, which Microsoft's speech service and web clients accept. */
    STANDARD
}

package io.antiphon.speechmarkdown;

/** The kind of SSML that a platform takes. */
public enum SsmlDialect {
    /** Alexa's, with its {@code amazon:*} tags. */
    ALEXA,
    /** Google's, with {@code par}, {@code seq} and {@code media}. */
    GOOGLE,
    /** W3C SSML as Microsoft's speech and web clients take it, with no vendor tags. */
    STANDARD
}

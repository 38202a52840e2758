package io.antiphon.speechmarkdown;

/** One {@code key:"value"} between square brackets. The value is empty if there is none. */
record SpeechModifier(String key, String value) {

    String valueOr(String fallback) {
        return value.isEmpty() ? fallback : value;
    }
}

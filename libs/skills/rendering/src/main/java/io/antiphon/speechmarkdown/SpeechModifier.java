package io.antiphon.speechmarkdown;

/**
 * One Speech Markdown modifier, written as {@code key:"value"} in square brackets. The value is empty if none is given.
 */
record SpeechModifier(String key, String value) {

    String valueOr(String fallback) {
        return value.isEmpty() ? fallback : value;
    }
}

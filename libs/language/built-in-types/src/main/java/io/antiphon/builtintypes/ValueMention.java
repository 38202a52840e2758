package io.antiphon.builtintypes;

/**
 * A span of text that was parsed as a value of a built-in slot type.
 *
 * @param start the index of the span's first character
 * @param end the index after the span's last character
 * @param value the value in Alexa's format for the type
 * @param doubtful whether the words more often mean something else, such as "seven" as a time or "may" as a month. A
 *     doubtful mention counts only where a value of the type is expected
 */
public record ValueMention(BuiltInType type, int start, int end, String value, boolean doubtful) {}

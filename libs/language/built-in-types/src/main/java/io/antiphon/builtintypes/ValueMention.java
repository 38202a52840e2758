package io.antiphon.builtintypes;

/**
 * A stretch of text that can be read as a value.
 *
 * @param start the index of its first character
 * @param end the index after its last character
 * @param value in Alexa's format for the type
 * @param doubtful whether the words more often mean something else, as "seven" as a time or "may" as a month do. Such
 *     a reading counts only where a value of the type is expected
 */
public record ValueMention(BuiltInType type, int start, int end, String value, boolean doubtful) {}

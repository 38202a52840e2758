package io.antiphon.builtintypes.grammar;

/**
 * A word, a run of digits or a sign.
 *
 * @param text in lower case, without accents and with ASCII digits
 * @param glued whether it follows the token before with nothing between them
 */
public record TextToken(String text, int start, int end, boolean glued) {
    boolean isDigits() {
        return text.chars().allMatch(c -> c >= '0' && c <= '9');
    }

    boolean is(String other) {
        return text.equals(other);
    }
}

package io.antiphon.builtintypes.grammar;

/**
 * A word, a run of digits or a symbol in a text.
 *
 * @param text the token in lower case, without accents and with ASCII digits
 * @param glued whether the token directly follows the previous token, with nothing between them
 * @param capitalized whether the token was written with a capital letter at its start
 */
public record TextToken(String text, int start, int end, boolean glued, boolean capitalized) {
    public boolean isDigits() {
        return text.chars().allMatch(c -> c >= '0' && c <= '9');
    }

    boolean is(String other) {
        return text.equals(other);
    }
}

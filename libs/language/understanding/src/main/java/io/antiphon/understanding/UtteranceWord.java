package io.antiphon.understanding;

/**
 * One word of an utterance, or one character of a script that has no spaces.
 *
 * @param form what it is compared by: no case, no accents, and perhaps a typo put right
 * @param start where it starts in the text
 * @param corrected whether a typo was put right
 */
record UtteranceWord(String form, int start, int end, boolean corrected) {
    UtteranceWord correctedTo(String form) {
        return new UtteranceWord(form, start, end, true);
    }

    /** Han and kana. */
    boolean isUnspaced() {
        char first = form.charAt(0);
        return first >= '\u3040' && first <= '\u9fff';
    }
}

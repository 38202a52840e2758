package io.antiphon.understanding;

/**
 * One word of an utterance, or one character of a script that has no spaces.
 *
 * @param form the normalized word: in lower case, without accents, and with a typo corrected if there was one
 * @param start the index of the word's first character in the text
 * @param corrected whether a typo was corrected
 */
record UtteranceWord(String form, int start, int end, boolean corrected) {
    UtteranceWord correctedTo(String form) {
        return new UtteranceWord(form, start, end, true);
    }

    boolean isHiragana() {
        return Character.UnicodeBlock.HIRAGANA.equals(Character.UnicodeBlock.of(form.charAt(0)));
    }

    boolean isKatakana() {
        return Character.UnicodeBlock.KATAKANA.equals(Character.UnicodeBlock.of(form.charAt(0)));
    }

    boolean isEmoji() {
        return Character.getType(form.codePointAt(0)) == Character.OTHER_SYMBOL;
    }

    /** Whether this is a Han or kana character. These scripts are written without spaces. */
    boolean isUnspaced() {
        char first = form.charAt(0);
        return first >= '\u3040' && first <= '\u9fff';
    }
}

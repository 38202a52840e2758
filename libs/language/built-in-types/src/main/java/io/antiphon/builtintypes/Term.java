package io.antiphon.builtintypes;

/**
 * A token, or a part of a compound word, as the grammar knows it.
 *
 * @param word its number in the {@link Vocabulary}
 * @param opens whether a mention may start with it
 * @param closes whether a mention may end with it
 * @param guessed whether it was taken for a misspelling, and is short enough to be another word
 */
record Term(Token token, int word, boolean opens, boolean closes, boolean guessed) {}

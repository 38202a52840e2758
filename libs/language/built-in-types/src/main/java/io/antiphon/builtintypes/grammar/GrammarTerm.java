package io.antiphon.builtintypes.grammar;

/**
 * A token, or a part of a compound word, as the grammar knows it.
 *
 * @param wordId its number in the {@link GrammarVocabulary}
 * @param canStartMention whether a mention may start with it
 * @param canEndMention whether a mention may end with it
 * @param guessed whether it was taken for a misspelling, and is short enough to be another word
 */
public record GrammarTerm(
        TextToken token, int wordId, boolean canStartMention, boolean canEndMention, boolean guessed) {}

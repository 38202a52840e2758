package io.antiphon.builtintypes.grammar;

/**
 * A token, or one part of a compound word, after it has been looked up in the grammar's vocabulary.
 *
 * @param wordId the word's id in the {@link GrammarVocabulary}
 * @param canStartMention false inside a compound word or a written number
 * @param canEndMention false before the end of a compound word or a written number
 * @param guessed whether the token was corrected as a misspelling although it is short enough to be another word
 */
public record GrammarTerm(
        TextToken token, int wordId, boolean canStartMention, boolean canEndMention, boolean guessed) {}

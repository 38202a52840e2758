package io.antiphon.understanding;

import io.antiphon.interactionmodel.IntentDefinition;
import java.util.List;
import java.util.Optional;

/** Weighs the samples that a sentence fits only with values that no list has, as "play {song}" fits much. */
final class InexactSampleScorer {

    // What a fit adds to its intent's log odds.
    private static final double STRONG = 4;
    private static final double WEAK = 1.5;

    private static final int LONGEST_AFTER_CONTENT = 5;
    private static final int LONGEST_AFTER_FUNCTION_WORDS = 2;
    private static final int LONGEST_BARE_NAME = 3;

    private final List<SampleMatch> matches;
    private final TokenizedUtterance utterance;
    private final SkillVocabulary vocabulary;

    InexactSampleScorer(List<SampleMatch> fits, AnalyzedSentence sentence, SkillVocabulary skillVocabulary) {
        this.matches = fits;
        this.utterance = sentence.utterance();
        this.vocabulary = skillVocabulary;
    }

    /** "Search for {query}" is an exact match whatever the query, unless another sample explains more. */
    Optional<SampleMatch> freeTextMatch() {
        return matches.stream().findFirst().filter(sampleMatch -> isQuery(sampleMatch) && hasContent(sampleMatch));
    }

    double bias(IntentDefinition intent) {
        return matches.stream()
                .filter(sampleMatch -> sampleMatch.isOf(intent))
                .mapToDouble(sampleMatch -> isClean(sampleMatch)
                        ? (hasContent(sampleMatch) ? STRONG : WEAK)
                        : (hasContent(sampleMatch) ? WEAK : 0))
                .max()
                .orElse(0);
    }

    /** Whether the sentence is a sample of the intent with nothing but new values in it. */
    boolean hasCleanMatch(IntentDefinition intent) {
        return matches.stream().anyMatch(sampleMatch -> sampleMatch.isOf(intent) && isClean(sampleMatch));
    }

    /**
     * A sample that is a slot alone fits anything, so it only gets what no intent wants.
     *
     * @param catchAll whether a custom type may do so, which is how skills without a fallback intent get free text
     */
    Optional<SampleMatch> slotOnlyMatch(boolean catchAll) {
        return matches.stream()
                .filter(sampleMatch -> sampleMatch.literal().isEmpty()
                        && sampleMatch.unlisted().size() == 1)
                .filter(sampleMatch -> switch (SlotTypeKind.of(
                        sampleMatch.unlisted().getFirst().slot().type())) {
                    case QUERY -> true;
                    case NAME -> unlistedLength(sampleMatch) <= LONGEST_BARE_NAME && isNovel(sampleMatch);
                    case CUSTOM, FORMATTED -> catchAll;
                })
                .findFirst();
    }

    private boolean isClean(SampleMatch sampleMatch) {
        return !sampleMatch.literal().isEmpty()
                && (isQuery(sampleMatch)
                        || (isNovel(sampleMatch)
                                && unlistedLength(sampleMatch)
                                        <= sampleMatch.unlisted().size()
                                                * (hasContent(sampleMatch)
                                                        ? LONGEST_AFTER_CONTENT
                                                        : LONGEST_AFTER_FUNCTION_WORDS)));
    }

    private boolean isNovel(SampleMatch sampleMatch) {
        return sampleMatch.unlisted().stream()
                .map(slotSpan -> utterance.forms(slotSpan.from(), slotSpan.to()))
                .allMatch(forms -> forms.stream().anyMatch(vocabulary::isNovel)
                        && forms.stream()
                                .allMatch(form -> vocabulary.isNovel(form)
                                        || vocabulary.language().isFunctionWord(form)));
    }

    private int unlistedLength(SampleMatch sampleMatch) {
        PhraseSet articles = vocabulary.language().phrases(LanguageWordLists.WordList.ARTICLES);
        return sampleMatch.unlisted().stream()
                .mapToInt(slotSpan -> utterance.wordCount(
                        Math.min(slotSpan.to(), articles.skip(utterance, slotSpan.from())), slotSpan.to()))
                .sum();
    }

    private boolean hasContent(SampleMatch sampleMatch) {
        return sampleMatch.literal().stream()
                .anyMatch(form -> !vocabulary.language().isFunctionWord(form));
    }

    private static boolean isQuery(SampleMatch sampleMatch) {
        return sampleMatch.unlisted().stream()
                .allMatch(slotSpan -> SlotTypeKind.of(slotSpan.slot().type()) == SlotTypeKind.QUERY);
    }
}

package io.antiphon.understanding;

import java.util.regex.Pattern;
import io.antiphon.interactionmodel.IntentDefinition;
import java.util.List;
import java.util.Optional;

/**
 * Scores the samples that match a sentence only with unlisted slot values. Such matches are weak evidence, because a
 * sample such as "play {song}" matches many sentences.
 */
final class InexactSampleScorer {

    // The amounts that a match adds to its intent's log odds.
    private static final double STRONG = 4;
    private static final double WEAK = 1.5;

    private static final int LONGEST_AFTER_CONTENT = 5;
    private static final int LONGEST_AFTER_FUNCTION_WORDS = 2;
    private static final int LONGEST_BARE_NAME = 3;

    private static final Pattern CATCH_ALL_NAME =
            Pattern.compile("catch|any|literal|free|raw|text|phrase|query|input|utterance|wildcard", Pattern.CASE_INSENSITIVE);

    private final List<SampleMatch> matches;
    private final TokenizedUtterance utterance;
    private final SkillVocabulary vocabulary;

    InexactSampleScorer(List<SampleMatch> matches, UtteranceWithSlotValues sentence, SkillVocabulary vocabulary) {
        this.matches = matches;
        this.utterance = sentence.utterance();
        this.vocabulary = vocabulary;
    }

    /** A sample such as "search for {query}" is an exact match for any query, unless another sample matches better. */
    Optional<SampleMatch> freeTextMatch() {
        return matches.stream().findFirst().filter(match -> isQuery(match) && hasContent(match));
    }

    double bias(IntentDefinition intent) {
        return matches.stream()
                .filter(match -> match.isOf(intent))
                .mapToDouble(
                        match -> isClean(match) ? (hasContent(match) ? STRONG : WEAK) : (hasContent(match) ? WEAK : 0))
                .max()
                .orElse(0);
    }

    /**
     * Whether the sentence matches a sample of the intent, and its unlisted values contain only words that no sample
     * has.
     */
    boolean hasCleanMatch(IntentDefinition intent) {
        return matches.stream().anyMatch(match -> match.isOf(intent) && isClean(match));
    }

    /**
     * Finds a match of a sample that consists of one slot. Such a sample matches anything, so it is used only if no
     * intent fits.
     *
     * @param catchAll whether a slot of a custom type may match. Skills without a fallback intent get free text this
     *     way
     */
    Optional<SampleMatch> slotOnlyMatch(boolean catchAll) {
        return matches.stream()
                .filter(match -> match.literal().isEmpty() && match.unlisted().size() == 1)
                .filter(match -> switch (SlotTypeKind.of(
                        match.unlisted().getFirst().slot().type())) {
                    case QUERY -> true;
                    case NAME -> unlistedLength(match) <= LONGEST_BARE_NAME && isNovel(match);
                    case CUSTOM, FORMATTED -> catchAll && isLikeListedValues(match.unlisted().getFirst());
                })
                .findFirst();
    }

    /** A type that lists whole phrases is meant to catch any text. A type that lists doors takes no question about the weather. */
    private boolean isLikeListedValues(SlotSpan span) {
        int longestListed = vocabulary.catalog().maxWordCount(span.slot().type());
        return longestListed > LONGEST_BARE_NAME
                || CATCH_ALL_NAME.matcher(span.slot().type() + " " + span.slot().name()).find()
                || utterance.wordCount(span.from(), span.to()) <= LONGEST_BARE_NAME;
    }

    private boolean isClean(SampleMatch match) {
        return !match.literal().isEmpty()
                && (isQuery(match)
                        || (isNovel(match)
                                && unlistedLength(match)
                                        <= match.unlisted().size()
                                                * (hasContent(match)
                                                        ? LONGEST_AFTER_CONTENT
                                                        : LONGEST_AFTER_FUNCTION_WORDS)));
    }

    private boolean isNovel(SampleMatch match) {
        return match.unlisted().stream()
                .map(span -> utterance.forms(span.from(), span.to()))
                .allMatch(forms -> forms.stream().anyMatch(vocabulary::isNovel)
                        && forms.stream()
                                .allMatch(form -> vocabulary.isNovel(form)
                                        || vocabulary.language().isFunctionWord(form)));
    }

    private int unlistedLength(SampleMatch match) {
        PhraseSet articles = vocabulary.language().phrases(LanguageWordLists.WordList.ARTICLES);
        return match.unlisted().stream()
                .mapToInt(span ->
                        utterance.wordCount(Math.min(span.to(), articles.skip(utterance, span.from())), span.to()))
                .sum();
    }

    private boolean hasContent(SampleMatch match) {
        return match.literal().stream().anyMatch(form -> !vocabulary.language().isFunctionWord(form));
    }

    private static boolean isQuery(SampleMatch match) {
        return match.unlisted().stream()
                .allMatch(span -> SlotTypeKind.of(span.slot().type()) == SlotTypeKind.QUERY);
    }
}

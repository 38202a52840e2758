package io.antiphon.understanding;

import io.antiphon.understanding.LanguageWordLists.WordList;
import java.util.BitSet;
import java.util.List;

/**
 * Checks that a sentence is about the intent at all. In a small model, every sentence is nearer to one intent than to the
 * others, even if it has nothing to do with it.
 */
final class TopicChecker {

    /** The minimum confidence for a paraphrase of a standard intent. */
    private static final double MIN_STANDARD_INTENT_CONFIDENCE = 0.7;

    /** The minimum confidence for a sentence that shares no telling word with its intent's samples. */
    private static final double MIN_CONFIDENCE_BY_MEANING_ALONE = 0.6;

    /** The minimum confidence for a sentence that has one word of its intent among words on another topic. */
    private static final double MIN_CONFIDENCE_FOR_A_MENTION = 0.75;

    /** With more intents than this, a sentence model's confidence already tells an off-topic sentence from a paraphrase. */
    private static final int LARGEST_SMALL_MODEL = 24;

    private final SkillVocabulary vocabulary;
    private final int intentCount;

    /** Whether a sentence model is in use. */
    private final boolean byMeaning;

    TopicChecker(SkillVocabulary vocabulary, int intentCount, boolean byMeaning) {
        this.vocabulary = vocabulary;
        this.intentCount = intentCount;
        this.byMeaning = byMeaning;
    }

    /** The parameter {@code matchesSample} says whether the sentence is a sample with unlisted slot values. */
    boolean isOnTopic(CandidateReading reading, double confidence, boolean matchesSample) {
        if (!vocabulary.language().phrasesOf(reading.profile().intent().name()).isEmpty()) {
            return isParaphraseOfStandardIntent(reading, confidence);
        }
        if (byMeaning && intentCount > LARGEST_SMALL_MODEL) {
            return true;
        }
        BitSet generic = vocabulary
                .language()
                .wordsIn(
                        reading.utterance(),
                        WordList.ACTION_VERBS,
                        WordList.INFORMATION_VERBS,
                        WordList.CANCELLATIONS,
                        WordList.GENERIC_WORDS);
        List<ContentWord> shared = reading.sharedWords();
        long listed = reading.spans().stream()
                .filter(span -> !reading.isUnlisted(span) && span.kind() != SlotTypeKind.FORMATTED)
                .count();
        // A common verb is evidence if a sample has no other word, as in "wake me at {time}".
        boolean verbSuffices = reading.spans().stream().anyMatch(span -> span.kind() == SlotTypeKind.FORMATTED)
                && reading.profile().longestContainedSample(shared) > 0;
        long evidence = listed
                + shared.stream()
                        .filter(word -> verbSuffices || !generic.get(word.from()))
                        .count();
        int unexplained = reading.unexplainedWords().size();
        if (evidence == 1 && !matchesSample && onlyMentionsTopic(reading)) {
            return byMeaning && confidence >= MIN_CONFIDENCE_FOR_A_MENTION;
        }
        if (evidence > 0) {
            return byMeaning || unexplained <= 2 * evidence + 2;
        }
        // A place may be part of any question, but other unlisted values make a sentence fit an intent that it is not
        // about.
        boolean hasUnlistedValue = reading.spans().stream()
                .anyMatch(span -> reading.isUnlisted(span)
                        && (!byMeaning || span.isPersonName() || span.kind() != SlotTypeKind.NAME));
        if (matchesSample || (unexplained == 0 && !hasUnlistedValue)) {
            return true;
        }
        return byMeaning
                && !hasUnlistedValue
                && (confidence >= MIN_CONFIDENCE_BY_MEANING_ALONE
                        || (unexplained == 1 && !reading.profile().changesSomething()));
    }

    /** "Who sang Joe le taxi" has a word of the skill, but no verb of a request and several words on another topic. */
    private boolean onlyMentionsTopic(CandidateReading reading) {
        SentenceForm form = reading.form(true);
        long foreign = reading.unexplainedWords().size()
                + reading.spans().stream().filter(reading::isUnlisted).count();
        return foreign >= 2
                && !form.acts()
                && !form.cancels()
                && reading.profile().longestContainedSample(reading.sharedWords()) < 2;
    }

    /** All short remarks have similar embeddings. "Hello" is closer to "goodbye" than to any request, but must not stop the skill. */
    private boolean isParaphraseOfStandardIntent(CandidateReading reading, double confidence) {
        LanguageWordLists language = vocabulary.language();
        return confidence >= MIN_STANDARD_INTENT_CONFIDENCE
                && !language.namesAStandardIntent(reading.utterance())
                && !new FillerWords(language).coverAllOf(reading.utterance())
                && reading.unexplainedWords().size() <= (byMeaning ? 1 : 0)
                && reading.otherWords().stream()
                        .allMatch(word -> reading.profile().has(word)
                                || vocabulary.intentsWith(word.form()).isEmpty());
    }
}

package io.antiphon.understanding;

import java.util.List;
import java.util.Set;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Collectors;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.understanding.LanguageWordLists.WordList;

/** Finds out whether a sentence has two requests, such as "add rice and remove tea". Only one intent can be sent to a skill. */
final class MultipleRequestDetector {

    private final InteractionModel model;
    private final SkillVocabulary vocabulary;
    private final LanguageWordLists language;

    MultipleRequestDetector(InteractionModel model, SkillVocabulary vocabulary) {
        this.model = model;
        this.vocabulary = vocabulary;
        this.language = vocabulary.language();
    }

    /**
     * Whether the sentence can be split into two parts that each have a verb or a question, and a topic of the skill.
     *
     * @param literal the words that have matched a sample's own words. The author may have written the "and"
     */
    boolean hasSeveralRequests(UtteranceWithSlotValues sentence, BitSet literal) {
        TokenizedUtterance utterance = sentence.utterance();
        List<Integer> borders = IntStream.range(1, utterance.size())
                .filter(at -> !(literal.get(at) && literal.get(at - 1)) && isBorder(utterance, at))
                .boxed()
                .toList();
        if (borders.isEmpty()) {
            return false;
        }
        List<Clause> reasons = Clause.of(utterance, sentence.sureValuesAndQuantities(), language).stream()
                .filter(Clause::givesReason)
                .toList();
        var parts = new RequestParts(sentence, ContentWord.of(utterance, language).stream()
                .filter(word -> reasons.stream().noneMatch(reason -> reason.contains(word.from())))
                .toList(), reasons);
        return borders.stream().anyMatch(at -> parts.isRequest(0, at) && parts.isRequest(at, utterance.size()));
    }

    private boolean isBorder(TokenizedUtterance utterance, int at) {
        if (utterance.isUnspaced(at - 1)) {
            // A verb in the te-form ends a request, unless the next word continues the verb.
            boolean afterVerb = language.phrases(WordList.ACTION_VERBS).skipBack(utterance, at) < at
                    && !Character.UnicodeBlock.HIRAGANA.equals(Character.UnicodeBlock.of(utterance.form(at).charAt(0)));
            return afterVerb || Clause.hasBreakBefore(utterance, at) || language.phrases(WordList.SEQUENCES).startsAt(utterance, at);
        }
        return Clause.hasBreakBefore(utterance, at) || language.skip(utterance, at, WordList.CONJUNCTIONS, WordList.SEQUENCES) > at;
    }

    private final class RequestParts {
        private final UtteranceWithSlotValues sentence;
        private final BitSet topics = new BitSet();
        private final BitSet verbs;

        RequestParts(UtteranceWithSlotValues sentence, List<ContentWord> content, List<Clause> reasons) {
            this.sentence = sentence;
            TokenizedUtterance utterance = sentence.utterance();
            this.verbs = language.wordsIn(utterance, WordList.ACTION_VERBS, WordList.CANCELLATIONS, WordList.INFORMATION_VERBS);
            List<IntentProfile> profiles = model.intents().stream()
                    .filter(intent -> !intent.name().startsWith("AMAZON."))
                    .map(vocabulary::profile)
                    .toList();
            Set<String> sampleVerbs = profiles.stream().flatMap(profile -> profile.verbs().stream()).collect(Collectors.toSet());
            for (ContentWord word : content) {
                topics.set(word.from(), profiles.stream().anyMatch(profile -> profile.has(word)));
                if (!utterance.isUnspaced(word.from())) {
                    boolean isNoun = word.from() > 0
                            && language.is(WordList.ARTICLES, utterance.form(word.from() - 1))
                            && !language.is(WordList.CANCELLATIONS, word.form());
                    verbs.set(word.from(), !isNoun && (verbs.get(word.from()) || sampleVerbs.contains(word.form())));
                }
            }
            verbs.andNot(language.wordsIn(utterance, WordList.POLITE_REQUESTS, WordList.HARMLESS_NEGATIONS, WordList.PARTICLES));
            verbs.andNot(utterance.quotedWords());
 reasons.forEach(reason -> verbs.clear(reason.from(), reason.to()));
        }

        boolean isRequest(int from, int to) {
            var part = new Clause(from, to, false);
            TokenizedUtterance utterance = sentence.utterance();
            int first = language.skipAll(utterance, from, WordList.CONJUNCTIONS, WordList.SEQUENCES, WordList.OPENERS, WordList.COURTESIES);
            boolean asks = first < to
                    && language.phrases(WordList.QUESTION_WORDS).startsAt(utterance, first)
                    && !language.phrases(WordList.POLITE_REQUESTS).startsAt(utterance, first);
            return part.containsAny(topics) && (asks || part.containsAny(verbs));
        }
    }
}

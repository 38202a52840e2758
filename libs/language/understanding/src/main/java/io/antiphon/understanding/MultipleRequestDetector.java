package io.antiphon.understanding;

import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.understanding.LanguageWordLists.WordList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds out whether a sentence has two requests, such as "add rice and remove tea". Only one intent can be sent to a skill. */
final class MultipleRequestDetector {

    /** Each border costs two searches for a sample, so a long text is not split everywhere. */
    private static final int MAX_BORDERS = 8;

    private final InteractionModel model;
    private final SamplePrefixTree samples;
    private final SkillVocabulary vocabulary;
    private final LanguageWordLists language;

    MultipleRequestDetector(InteractionModel model, SamplePrefixTree samples, SkillVocabulary vocabulary) {
        this.model = model;
        this.samples = samples;
        this.vocabulary = vocabulary;
        this.language = vocabulary.language();
    }

    /**
     * Whether the sentence can be split into two parts that each have a verb or a question, and a topic of the skill.
     *
     * @param literal the words that have matched a sample's own words. The author may have written the "and"
     */
    boolean hasSeveralRequests(UtteranceWithSlotValues sentence, BitSet literal, UnderstandingContext context) {
        TokenizedUtterance utterance = sentence.utterance();
        List<Integer> borders = IntStream.range(1, utterance.size())
                .filter(at -> !(literal.get(at) && literal.get(at - 1)) && isBorder(utterance, at))
                .filter(at -> sentence.sureValues().noneMatch(value -> value.from() < at && at < value.to()))
                .limit(MAX_BORDERS)
                .boxed()
                .toList();
        if (borders.isEmpty()) {
            return false;
        }
        List<Clause> reasons = Clause.of(utterance, sentence.sureValuesAndQuantities(), language).stream()
                .filter(Clause::givesReason)
                .toList();
        var parts = new RequestParts(sentence, reasons, context);
        return borders.stream().anyMatch(parts::areRequests);
    }

    private boolean isBorder(TokenizedUtterance utterance, int at) {
        if (utterance.isUnspaced(at - 1)) {
            // A verb in the te-form ends a request, unless the next word continues the verb.
            boolean afterVerb = language.phrases(WordList.ACTION_VERBS).skipBack(utterance, at) < at
                    && !utterance.words().get(at).isHiragana();
            return afterVerb
                    || Clause.hasBreakBefore(utterance, at)
                    || language.phrases(WordList.SEQUENCES).startsAt(utterance, at);
        }
        return Clause.hasBreakBefore(utterance, at)
                || language.skip(utterance, at, WordList.CONJUNCTIONS, WordList.SEQUENCES) > at;
    }

    /** Judges the parts on both sides of a border in one sentence. */
    private final class RequestParts {
        private final TokenizedUtterance utterance;
        private final UnderstandingContext context;
        private final List<IntentProfile> profiles;
        private final List<ContentWord> content;
        private final BitSet topics = new BitSet();
        private final BitSet listedVerbs;
        private final BitSet verbs;

        RequestParts(UtteranceWithSlotValues sentence, List<Clause> reasons, UnderstandingContext context) {
            this.utterance = sentence.utterance();
            this.context = context;
            this.profiles = model.intents().stream()
                    .filter(intent -> !intent.name().startsWith("AMAZON."))
                    .map(vocabulary::profile)
                    .toList();
            this.content = ContentWord.of(utterance, language);
            this.listedVerbs = language.wordsIn(
                    utterance, WordList.ACTION_VERBS, WordList.CANCELLATIONS, WordList.INFORMATION_VERBS);
            this.verbs = findVerbs();
            content.forEach(word -> topics.set(word.from(), profiles.stream().anyMatch(profile -> profile.has(word))));
            sentence.sureValues().filter(value -> value.formatted() == null).forEach(value -> topics.set(value.from()));
            sentence.sureValues().forEach(value -> verbs.clear(value.from(), value.to()));
            reasons.forEach(reason -> verbs.clear(reason.from(), reason.to()));
        }

        boolean areRequests(int border) {
            var first = new Clause(0, border, false);
            var second = new Clause(skipLinks(border), utterance.size(), false);
            if (second.from() == second.to() || isLoneVerb(first)) {
                return false;
            }
            boolean isLinked = language.skip(utterance, border, WordList.CONJUNCTIONS, WordList.SEQUENCES) > border;
            boolean startsWithVerbOfSample = verbs.get(second.from())
                    && !listedVerbs.get(second.from())
                    && wordsOf(second).size() > 1;
            if (hasVerbAndTopic(first) && (hasVerbAndTopic(second) || (isLinked && startsWithVerbOfSample))) {
                return true;
            }
            return isLinked
                    && (hasVerbAndTopic(first) || hasOwnSample(first, second))
                    && (hasVerbAndTopic(second) || hasOwnSample(second, first));
        }

        /** The "remind me" of "remind me, when is it?" only leads up to the request. */
        private boolean isLoneVerb(Clause part) {
            return wordsOf(part).size() == 1
                    && verbs.get(wordsOf(part).getFirst().from())
                    && !utterance.isUnspaced(part.from());
        }

        private boolean hasVerbAndTopic(Clause part) {
            int first = skipLinks(part.from());
            boolean asks = part.contains(first)
                    && language.phrases(WordList.QUESTION_WORDS).startsAt(utterance, first)
                    && !language.phrases(WordList.POLITE_REQUESTS).startsAt(utterance, first);
            // A word such as "siamo" may start a sample, but is not both the verb and the topic of a request.
            boolean hasOwnTopic = topics.stream().anyMatch(at -> part.contains(at) && !verbs.get(at));
            return (asks || part.containsAny(verbs))
                    && (hasOwnTopic || (part.containsAny(topics) && (asks || part.containsAny(listedVerbs))));
        }

        /** Whether a part is a sample of an intent that the other part is not about. */
        private boolean hasOwnSample(Clause part, Clause other) {
            UtteranceWithSlotValues alone = vocabulary.analyze(utterance.typed(part.from(), part.to()), context);
            List<SampleMatch> matches = SampleMatcher.findMatches(samples, alone, language).stream()
                    .filter(match -> match.isExact() && !match.literal().isEmpty())
                    .toList();
            return profiles.stream()
                    .filter(profile -> profile.longestContainedSample(wordsOf(other)) == 0)
                    .anyMatch(profile -> matches.stream().anyMatch(match -> match.isOf(profile.intent()))
                            || (profile.longestContainedSample(wordsOf(part)) > 0
                                    && wordsOf(other).stream().noneMatch(profile::has)));
        }

        private List<ContentWord> wordsOf(Clause part) {
            return content.stream().filter(word -> part.contains(word.from())).toList();
        }

        private int skipLinks(int at) {
            return language.skipAll(
                    utterance, at, WordList.CONJUNCTIONS, WordList.SEQUENCES, WordList.OPENERS, WordList.COURTESIES);
        }

        private BitSet findVerbs() {
            var found = (BitSet) listedVerbs.clone();
            BitSet determiners = language.wordsIn(utterance, WordList.ARTICLES, WordList.POSSESSIVES);
            Set<String> sampleVerbs = profiles.stream()
                    .flatMap(profile -> profile.verbs().stream())
                    .collect(Collectors.toSet());
            for (ContentWord word : content) {
                int at = word.from();
                if (!utterance.isUnspaced(at)) {
                    boolean isNoun =
                            at > 0 && determiners.get(at - 1) && !language.is(WordList.CANCELLATIONS, word.form());
                    found.set(
                            at,
                            !isNoun
                                    && (found.get(at)
                                            || sampleVerbs.contains(word.form())
                                            || sampleVerbs.contains(word.form() + "e")));
                }
            }
            found.andNot(language.wordsIn(
                    utterance, WordList.POLITE_REQUESTS, WordList.HARMLESS_NEGATIONS, WordList.PARTICLES));
            found.andNot(utterance.quotedWords());
            return found;
        }
    }
}

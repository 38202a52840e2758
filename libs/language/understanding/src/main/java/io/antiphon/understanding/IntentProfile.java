package io.antiphon.understanding;

import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.SampleUtterance;
import io.antiphon.interactionmodel.SlotDefinition;
import io.antiphon.understanding.LanguageWordLists.WordList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What an intent's samples and name say about the sentences that can mean this intent. */
final class IntentProfile {

    /** Stands for a slot in a sample. No language has this word. */
    private static final String SLOT = "qxq";

    private static final int MAX_SAMPLES_PARSED = 20;

    /** A sample with its content words and the names of its slots. Its form takes longer to find, and is rarely needed. */
    private static final class Sample {
        private final TokenizedUtterance text;
        private final Set<String> words;
        private final Set<String> slots;
        private final LanguageWordLists language;
        private volatile @Nullable SentenceForm form;

        Sample(TokenizedUtterance text, Set<String> words, Set<String> slots, LanguageWordLists language) {
            this.text = text;
            this.words = words;
            this.slots = slots;
            this.language = language;
        }

        SentenceForm form() {
            SentenceForm known = form;
            if (known == null) {
                known = formOf(text, language);
                form = known;
            }
            return known;
        }
    }

    private final IntentDefinition intent;
    private final List<Sample> samples = new ArrayList<>();
    private final Map<String, Set<String>> wordsByStart = new HashMap<>();

    /** A sentence can contain a sample only if it has that sample's longest word, which is usually a rare one. */
    private final Map<String, List<Set<String>>> sampleWordsByLongestWord = new HashMap<>();

    private final Set<String> allForms = new HashSet<>();
    private final Set<String> firstWords = new HashSet<>();
    private final Set<String> nouns = new HashSet<>();
    private final SentenceForm formOfName;
    private final Predicate<TokenizedUtterance> hasQuantity;

    IntentProfile(IntentDefinition intent, LanguageWordLists language, Predicate<TokenizedUtterance> hasQuantity) {
        this.hasQuantity = hasQuantity;
        this.intent = intent;
        intent.samples().forEach(sample -> add(sample, language));
        language.phrasesOf(intent.name()).forEach(phrase -> add(phrase, Set.of(), language));
        // Authors name their intents in English, whatever the language of the model.
        LanguageWordLists english = LanguageWordLists.of(Locale.ENGLISH);
        this.formOfName = formOf(english.split(String.join(" ", IdentifierSplitter.words(intent.name()))), english);
    }

    IntentDefinition intent() {
        return intent;
    }

    /** Whether a sample has this word or a similar one. */
    boolean has(ContentWord word) {
        var similar = new HashSet<String>();
        addSimilarWords(word, similar);
        return !similar.isEmpty();
    }

    /** Whether a sample has exactly this word, which may be a function word. */
    boolean hasForm(String form) {
        return allForms.contains(form);
    }

    boolean hasWordStartingWith(String letters) {
        return allForms.stream().anyMatch(word -> word.startsWith(letters) && word.length() > letters.length() + 1)
                || hasForm(letters);
    }

    /** Returns the words that start a sample and never follow an article. In most languages they are the intent's verbs. */
    Set<String> verbs() {
        return firstWords.stream().filter(word -> !nouns.contains(word)).collect(Collectors.toSet());
    }

    /** Whether the word follows an article in a sample. In a script without spaces, any word that is not a known verb counts. */
    boolean hasNoun(ContentWord word) {
        return word.resemblesAny(nouns);
    }

    boolean samplesHave(PhraseSet phrases) {
        return samples.stream().anyMatch(sample -> phrases.occurIn(sample.text));
    }

    boolean anySample(Predicate<SentenceForm> test) {
        return samples.stream().map(Sample::form).anyMatch(test);
    }

    /** Whether the intent gives information, so that a question can mean it. */
    boolean answersQuestions() {
        if (formOfName.cancels()) {
            return false;
        }
        return anySample(SentenceForm::asks)
                || shareOfSamples(form -> form.seeksInformation() && !form.cancels())
                        > shareOfSamples(form -> form.acts() && !form.seeksInformation())
                || (formOfName.seeksInformation() && !anySample(form -> form.acts() || form.cancels()));
    }

    /** Whether the samples are commands. A sample such as "weather in {city}" is neither a command nor a question. */
    boolean changesSomething() {
        return !answersQuestions() && (cancels() || formOfName.acts() || anySample(SentenceForm::acts));
    }

    /** Whether cancelling is a main purpose of the intent. One sample with "block off" does not make it so. */
    boolean cancels() {
        return formOfName.cancels()
                || shareOfSamples(SentenceForm::cancels) > 0.3
                || shareOfSamples(SentenceForm::negates) > 0.5;
    }

    /** Whether the intent does nothing but cancel, stop or delete. */
    boolean destroys() {
        double cancelling = shareOfSamples(SentenceForm::cancels);
        return !intent.name().startsWith("AMAZON.") && (formOfName.cancels() ? cancelling > 0 : cancelling == 1);
    }

    /** Whether the author has written numbers or times into the samples in place of slots, so that the intent expects them. */
    boolean hasLiteralQuantities() {
        return intent.slots().isEmpty()
                && samples.stream().limit(MAX_SAMPLES_PARSED).anyMatch(sample -> hasQuantity.test(sample.text));
    }

    boolean hasSlotOfType(String type) {
        return intent.slots().stream().anyMatch(slot -> slot.type().equals(type));
    }

    /** Whether every sample has the slot, so that the intent makes no sense without it. */
    boolean alwaysHas(SlotDefinition slot) {
        return samples.stream().allMatch(sample -> sample.slots.contains(slot.name()));
    }

    /** Whether a sample of the given form has all the words that a sentence shares with this intent. */
    boolean anySampleWith(List<ContentWord> sharedWords, Predicate<SentenceForm> test) {
        return samples.stream()
                .anyMatch(sample -> test.test(sample.form())
                        && sharedWords.stream().allMatch(word -> word.resemblesAny(sample.words)));
    }

    /** Returns the number of content words in the longest sample that the sentence has all content words of. */
    int longestContainedSample(List<ContentWord> sentence) {
        var shared = new HashSet<String>();
        sentence.forEach(word -> addSimilarWords(word, shared));
        int longest = 0;
        for (String word : shared) {
            for (Set<String> sample : sampleWordsByLongestWord.getOrDefault(word, List.of())) {
                if (sample.size() > longest && sample.size() <= shared.size() && shared.containsAll(sample)) {
                    longest = sample.size();
                }
            }
        }
        return longest;
    }

    /** This runs for every word and every intent, so it avoids streams. */
    private void addSimilarWords(ContentWord word, Set<String> similar) {
        Collection<Set<String>> groups = word.mayBeCompound()
                ? wordsByStart.values()
                : List.of(wordsByStart.getOrDefault(start(word.form()), Set.of()));
        for (Set<String> group : groups) {
            for (String candidate : group) {
                if (word.resembles(candidate)) {
                    similar.add(candidate);
                }
            }
        }
    }

    /** Similar words have the same start, unless one is a compound. */
    private static String start(String word) {
        return word.substring(0, Math.min(word.length(), 3));
    }

    private double shareOfSamples(Predicate<SentenceForm> test) {
        return (double) samples.stream().map(Sample::form).filter(test).count() / Math.max(1, samples.size());
    }

    private void add(SampleUtterance sample, LanguageWordLists language) {
        String text = sample.parts().stream()
                .map(part -> part instanceof SampleUtterance.Words literal ? literal.text() : SLOT)
                .collect(Collectors.joining(" "));
        Set<String> slots = SampleUtteranceExtractor.slots(sample, intent).stream()
                .map(SlotDefinition::name)
                .collect(Collectors.toSet());
        add(language.split(text), slots, language);
    }

    private void add(TokenizedUtterance sample, Set<String> slots, LanguageWordLists language) {
        List<ContentWord> content = ContentWord.of(sample, language).stream()
                .filter(word -> !word.form().equals(SLOT))
                .toList();
        int first = language.skipAll(sample, 0, WordList.OPENERS, WordList.COURTESIES, WordList.POLITE_REQUESTS);
        BitSet determiners = language.wordsIn(sample, WordList.ARTICLES, WordList.POSSESSIVES);
        BitSet verbs = language.wordsIn(sample, WordList.CANCELLATIONS, WordList.INFORMATION_VERBS);
        for (ContentWord word : content) {
            if (sample.isUnspaced(word.from())
                    ? !verbs.get(word.from())
                    : word.from() > 0
                            && (determiners.get(word.from() - 1)
                                    || endsPhrase(word, sample, language)
                                    || isAfterNounModifier(word, content))) {
                nouns.add(word.form());
            } else if (word.from() == first) {
                firstWords.add(word.form());
            }
        }
        Set<String> own = content.stream().map(ContentWord::form).collect(Collectors.toSet());
        own.forEach(word -> wordsByStart
                .computeIfAbsent(start(word), letters -> new HashSet<>())
                .add(word));
        own.stream()
                .max(Comparator.comparingInt(String::length))
                .ifPresent(word -> sampleWordsByLongestWord
                        .computeIfAbsent(word, key -> new ArrayList<>())
                        .add(own));
        allForms.addAll(sample.forms(0, sample.size()));
        samples.add(new Sample(sample, own, slots, language));
    }

    /** Many languages join the article to the preposition, as in "alla lista". A verb after "to" would have an object. */
    private static boolean endsPhrase(ContentWord word, TokenizedUtterance sample, LanguageWordLists language) {
        return language.is(WordList.PREPOSITIONS, sample.form(word.from() - 1))
                && !language.phrases(WordList.ACTION_VERBS).startsAt(sample, word.from())
                && (word.to() == sample.size() || language.is(WordList.PREPOSITIONS, sample.form(word.to())));
    }

    /** In "the shopping list", "list" is a noun too. */
    private boolean isAfterNounModifier(ContentWord word, List<ContentWord> content) {
        return content.stream().anyMatch(other -> other.to() == word.from() && nouns.contains(other.form()));
    }

    private static SentenceForm formOf(TokenizedUtterance sample, LanguageWordLists language) {
        return SentenceForm.of(sample, Clause.of(sample, List.of(), language), new BitSet(), true, language);
    }
}

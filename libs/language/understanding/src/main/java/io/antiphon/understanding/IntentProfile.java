package io.antiphon.understanding;

import java.util.List;
import java.util.ArrayList;
import java.util.Set;
import java.util.HashSet;
import java.util.Map;
import java.util.BitSet;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.function.Predicate;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.SlotDefinition;
import io.antiphon.interactionmodel.SampleUtterance;
import io.antiphon.understanding.LanguageWordLists.WordList;

/** What an intent's samples and name say about the sentences that can mean this intent. */
final class IntentProfile {

    /** Stands for a slot in a sample. No language has this word. */
    private static final String SLOT = "qxq";

    private record Sample(TokenizedUtterance text, SentenceForm form, Set<String> words, Set<String> slots) {}

    private final IntentDefinition intent;
    private final List<Sample> samples = new ArrayList<>();
    private final Set<String> words = new HashSet<>();
    private final Set<String> allForms = new HashSet<>();
    private final Set<String> firstWords = new HashSet<>();
    private final Set<String> nouns = new HashSet<>();
    private final SentenceForm formOfName;

    IntentProfile(IntentDefinition intent, LanguageWordLists language) {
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
        return words.contains(word.form()) || word.resemblesAny(words);
    }

    /** Whether a sample has exactly this word, which may be a function word. */
    boolean hasForm(String form) {
        return allForms.contains(form);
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
        return samples.stream().anyMatch(sample -> phrases.occurIn(sample.text()));
    }

    boolean anySample(Predicate<SentenceForm> test) {
        return samples.stream().map(Sample::form).anyMatch(test);
    }

    /** Whether the intent gives information, so that a question can mean it. */
    boolean answersQuestions() {
        return anySample(SentenceForm::asks)
                || anySample(form -> form.seeksInformation() && !form.acts() && !form.cancels())
                || (formOfName.seeksInformation() && !anySample(form -> form.acts() || form.cancels()));
    }

    /** Whether the samples are commands. A sample such as "weather in {city}" is neither a command nor a question. */
    boolean changesSomething() {
        return !answersQuestions() && (cancels() || formOfName.acts() || anySample(SentenceForm::acts));
    }

    boolean cancels() {
        return formOfName.cancels() || anySample(SentenceForm::cancels);
    }

    /** Whether the intent does nothing but cancel, stop or delete. */
    boolean destroys() {
        long cancelling = samples.stream().filter(sample -> sample.form().cancels()).count();
        return !intent.name().startsWith("AMAZON.") && (formOfName.cancels() ? cancelling > 0 : cancelling == samples.size());
    }

    boolean hasSlotOfType(String type) {
        return intent.slots().stream().anyMatch(slot -> slot.type().equals(type));
    }

    /** Whether every sample has the slot, so that the intent makes no sense without it. */
    boolean alwaysHas(SlotDefinition slot) {
        return samples.stream().allMatch(sample -> sample.slots().contains(slot.name()));
    }

    /** Returns the forms of the samples that share the most words with a sentence. */
    List<SentenceForm> nearestForms(List<ContentWord> sentence) {
        Map<Long, List<Sample>> bySharedWords = samples.stream()
                .collect(Collectors.groupingBy(sample ->
                        sentence.stream().filter(word -> word.resemblesAny(sample.words())).count()));
        return bySharedWords.entrySet().stream()
                .max(Map.Entry.comparingByKey())
                .map(nearest -> nearest.getValue().stream().map(Sample::form).toList())
                .orElse(List.of());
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
                    : word.from() > 0 && (determiners.get(word.from() - 1) || isAfterNounModifier(word, content))) {
                nouns.add(word.form());
            } else if (word.from() == first) {
                firstWords.add(word.form());
            }
        }
        Set<String> own = content.stream().map(ContentWord::form).collect(Collectors.toSet());
        words.addAll(own);
        allForms.addAll(sample.forms(0, sample.size()));
        samples.add(new Sample(sample, formOf(sample, language), own, slots));
    }

    /** In "the shopping list", "list" is a noun too. */
    private boolean isAfterNounModifier(ContentWord word, List<ContentWord> content) {
        return content.stream().anyMatch(other -> other.to() == word.from() && nouns.contains(other.form()));
    }

    private static SentenceForm formOf(TokenizedUtterance sample, LanguageWordLists language) {
        return SentenceForm.of(sample, Clause.of(sample, List.of(), language), new BitSet(), true, language);
    }
}

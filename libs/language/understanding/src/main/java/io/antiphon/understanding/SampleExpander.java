package io.antiphon.understanding;

import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.SampleUtterance;
import io.antiphon.interactionmodel.SlotDefinition;
import io.antiphon.interactionmodel.SlotType;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;

/**
 * Expands samples into training sentences by filling their slots with values. The same model always yields the same
 * sentences.
 */
final class SampleExpander {
    /** A sentence with the known positions of its slot values. */
    record LabelledSentence(UtteranceWithSlotValues sentence, List<SlotSpan> spans) {}

    static final UnderstandingContext ANY_TIME =
            UnderstandingContext.at(ZonedDateTime.parse("2024-01-10T12:00Z"));

    /** A placeholder for an unknown value. No language has this word. */
    private static final String UNKNOWN_WORD = "qxq";

    private final InteractionModel model;
    private final SkillVocabulary vocabulary;

    SampleExpander(InteractionModel model, SkillVocabulary vocabulary) {
        this.model = model;
        this.vocabulary = vocabulary;
    }

    UtteranceWithSlotValues read(String text) {
        return vocabulary.analyze(text, ANY_TIME);
    }

    /**
     * Expands a sample for the intent classifier. A slot whose type lists no values gets a typical value, or stays
     * empty.
     */
    LabelledSentence withTypicalValues(IntentDefinition intent, SampleUtterance sample, Random random) {
        return fill(
                intent,
                sample,
                slot -> randomValue(slot, random)
                        .orElseGet(() -> pick(exampleValues(slot), random).orElse("")));
    }

    /** Expands a sample for the slot tagger. A slot whose type lists no values gets meaningless placeholder words. */
    LabelledSentence withPlaceholderValues(IntentDefinition intent, SampleUtterance sample, Random random) {
        return fill(intent, sample, slot -> randomValue(slot, random).orElseGet(() -> placeholderWords(slot, random)));
    }

    /** Returns a typical value of the slot, to replace a value that says nothing about the intent. */
    String typicalValue(SlotDefinition slot) {
        return randomValue(slot, new Random(0))
                .or(() -> exampleValues(slot).stream().findFirst())
                .orElse("");
    }

    int valueCount(SlotDefinition slot) {
        return listedValues(slot).size();
    }

    private LabelledSentence fill(
            IntentDefinition intent, SampleUtterance sample, Function<SlotDefinition, String> values) {
        record Placed(SlotDefinition slot, int start, int end) {}
        var text = new StringBuilder();
        var placed = new ArrayList<Placed>();
        for (SampleUtterance.Part part : sample.parts()) {
            switch (part) {
                case SampleUtterance.Words words -> text.append(words.text());
                case SampleUtterance.SlotRef ref -> {
                    SlotDefinition slot = intent.slot(ref.name()).orElseThrow();
                    int start = text.length();
                    placed.add(new Placed(
                            slot, start, text.append(values.apply(slot)).length()));
                }
            }
            text.append(' ');
        }
        UtteranceWithSlotValues sentence =
                read(text.substring(0, Math.min(text.length(), LanguageUnderstander.MAX_TEXT_LENGTH)));
        return new LabelledSentence(
                sentence,
                placed.stream()
                        .map(value -> new SlotSpan(
                                value.slot(), wordsBefore(sentence, value.start()), wordsBefore(sentence, value.end())))
                        .filter(span -> span.to() > span.from())
                        .toList());
    }

    private Optional<String> randomValue(SlotDefinition slot, Random random) {
        return BuiltInType.fromSlotType(slot.type())
                .flatMap(type -> pick(vocabulary.examplesOf(type), random))
                .or(() -> pick(listedValues(slot), random)
                        .map(value -> random.nextInt(3) > 0
                                ? value.name()
                                : pick(value.synonyms(), random).orElse(value.name())));
    }

    private List<SlotType.Value> listedValues(SlotDefinition slot) {
        SlotType type = model.types().get(slot.type());
        return type == null ? vocabulary.icuValues(slot.type()) : type.values();
    }

    /**
     * Looks up the language's example values by the last word of the type's name, so US_CITY gets the examples for
     * "city".
     */
    private List<String> exampleValues(SlotDefinition slot) {
        return vocabulary
                .language()
                .list("examples." + IdentifierSplitter.words(slot.type()).getLast());
    }

    private static String placeholderWords(SlotDefinition slot, Random random) {
        int most = SlotTypeKind.of(slot.type()) == SlotTypeKind.QUERY ? 5 : 3;
        return (UNKNOWN_WORD + " ").repeat(1 + random.nextInt(most)).strip();
    }

    private static int wordsBefore(UtteranceWithSlotValues sentence, int offset) {
        return (int) sentence.utterance().words().stream()
                .filter(word -> word.start() < offset)
                .count();
    }

    private static <T> Optional<T> pick(List<T> options, Random random) {
        return options.isEmpty() ? Optional.empty() : Optional.of(options.get(random.nextInt(options.size())));
    }
}

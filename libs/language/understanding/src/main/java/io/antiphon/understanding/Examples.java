package io.antiphon.understanding;

import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.Sample;
import io.antiphon.interactionmodel.SlotDefinition;
import io.antiphon.interactionmodel.SlotType;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;

/** Makes sentences to learn from, by filling the slots of samples. The same model always gives the same sentences. */
final class Examples {
    /** A sentence whose meaning is known. */
    record Example(Sentence sentence, List<Fill> fills) {}

    private static final Situation ANY_TIME = Situation.at(ZonedDateTime.parse("2024-01-10T12:00Z"));

    /** Stands for a value of which nothing is known. No language has this word. */
    private static final String UNKNOWN_WORD = "qxq";

    private final InteractionModel model;
    private final Lexicon lexicon;

    Examples(InteractionModel model, Lexicon lexicon) {
        this.model = model;
        this.lexicon = lexicon;
    }

    Sentence read(String text) {
        return lexicon.read(text, ANY_TIME);
    }

    /** For learning what a sentence is about: a slot with no values of its own gets a typical one, or none. */
    Example typical(IntentDefinition intent, Sample sample, Random random) {
        return fill(
                intent,
                sample,
                slot -> value(slot, random)
                        .orElseGet(() -> pick(standIns(slot), random).orElse("")));
    }

    /** For learning where values stand: a slot with no values of its own gets words that mean nothing. */
    Example positional(IntentDefinition intent, Sample sample, Random random) {
        return fill(intent, sample, slot -> value(slot, random).orElseGet(() -> nonsense(slot, random)));
    }

    /** A typical value of the slot, to put in place of one that says nothing of the intent. */
    String standIn(SlotDefinition slot) {
        return value(slot, new Random(0))
                .or(() -> standIns(slot).stream().findFirst())
                .orElse("");
    }

    int valueCount(SlotDefinition slot) {
        return listed(slot).size();
    }

    private Example fill(IntentDefinition intent, Sample sample, Function<SlotDefinition, String> values) {
        record Placed(SlotDefinition slot, int start, int end) {}
        var text = new StringBuilder();
        var placed = new ArrayList<Placed>();
        for (Sample.Part part : sample.parts()) {
            switch (part) {
                case Sample.Words words -> text.append(words.text());
                case Sample.SlotRef ref -> {
                    SlotDefinition slot = intent.slot(ref.name()).orElseThrow();
                    int start = text.length();
                    placed.add(new Placed(
                            slot, start, text.append(values.apply(slot)).length()));
                }
            }
            text.append(' ');
        }
        Sentence sentence = read(text.substring(0, Math.min(text.length(), Understander.LONGEST_TEXT)));
        return new Example(
                sentence,
                placed.stream()
                        .map(value -> new Fill(
                                value.slot(), wordsBefore(sentence, value.start()), wordsBefore(sentence, value.end())))
                        .filter(fill -> fill.to() > fill.from())
                        .toList());
    }

    private Optional<String> value(SlotDefinition slot, Random random) {
        return BuiltInType.named(slot.type())
                .flatMap(type -> pick(lexicon.examplesOf(type), random))
                .or(() -> pick(listed(slot), random)
                        .map(value -> random.nextInt(3) > 0
                                ? value.name()
                                : pick(value.synonyms(), random).orElse(value.name())));
    }

    private List<SlotType.Value> listed(SlotDefinition slot) {
        SlotType type = model.types().get(slot.type());
        return type == null ? List.of() : type.values();
    }

    /** The language's examples for the last word of the type's name, so that US_CITY has those of City. */
    private List<String> standIns(SlotDefinition slot) {
        return lexicon.language().list("examples." + Names.words(slot.type()).getLast());
    }

    private static String nonsense(SlotDefinition slot, Random random) {
        int most = SlotKind.of(slot.type()) == SlotKind.QUERY ? 5 : 3;
        return (UNKNOWN_WORD + " ").repeat(1 + random.nextInt(most)).strip();
    }

    private static int wordsBefore(Sentence sentence, int offset) {
        return (int) sentence.utterance().words().stream()
                .filter(word -> word.start() < offset)
                .count();
    }

    private static <T> Optional<T> pick(List<T> options, Random random) {
        return options.isEmpty() ? Optional.empty() : Optional.of(options.get(random.nextInt(options.size())));
    }
}

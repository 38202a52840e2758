package io.antiphon.understanding;

import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.SlotDefinition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Finds the slots of one intent in a sentence that is none of its samples. An averaged perceptron, trained on the
 * filled samples, corrects the {@link SlotPriors} where they go wrong.
 */
final class SlotTagger {

    private static final int MOST_EXAMPLES = 1200;
    private static final int ENOUGH_EXAMPLES = 300;
    private static final int MOST_FILLS = 8;
    private static final int PASSES = 4;

    // These are from cross-validation.
    private static final float STEP = 0.1f;
    private static final float MARGIN = 2;
    /** The part of a lesson on one slot that every other slot learns too. */
    private static final float SHARED = 0.5f;
    /** How often a word that only one sample has is hidden, as paraphrases have words that no sample has. */
    private static final double HIDDEN_WORDS = 0.25;

    private static final double FEWEST_HIDDEN_VALUES = 0.1;
    private static final double MOST_HIDDEN_VALUES = 0.6;

    private record Lesson(SlotLattice lattice, List<Fill> fills) {}

    private final List<SlotDefinition> slots;
    private final Lexicon lexicon;
    private final SlotContexts contexts;
    /** By clue: a weight for each slot, and then for each slot what the averaging takes off it. */
    private final Map<String, float[]> weights = new HashMap<>();

    SlotTagger(IntentDefinition intent, Examples examples, Lexicon lexicon) {
        this.slots = intent.slots();
        this.lexicon = lexicon;
        this.contexts = new SlotContexts(intent, lexicon.language());
        if (!slots.isEmpty()) {
            var random = new Random(1);
            train(lessons(intent, examples, random), random);
        }
    }

    SlotContexts contexts() {
        return contexts;
    }

    List<Fill> tag(Sentence sentence) {
        // A value of a type that the intent has no slot for says nothing here.
        Sentence own = ownValues(sentence);
        var clues = new SlotClues(
                own,
                lexicon.language(),
                i -> !weights.containsKey("has " + own.utterance().form(i)));
        List<Fill> fills = lattice(
                        own,
                        clues,
                        names -> names.stream()
                                .map(weights::get)
                                .filter(Objects::nonNull)
                                .toList())
                .best((slot, from, to) -> 0);
        return new ValueLists(own, lexicon.language()).extend(fills, lexicon::isNovel);
    }

    private List<Lesson> lessons(IntentDefinition intent, Examples examples, Random random) {
        var samples = new ArrayList<>(Samples.withThoseOfSlots(intent));
        Collections.shuffle(samples, random);
        Map<String, Long> uses = samples.stream()
                .flatMap(sample -> Samples.words(sample, lexicon.language()))
                .collect(Collectors.groupingBy(form -> form, Collectors.counting()));
        Map<String, Long> slotUses = samples.stream()
                .flatMap(sample -> Samples.slots(sample, intent).stream())
                .collect(Collectors.groupingBy(SlotDefinition::name, Collectors.counting()));
        // A slot with about as many values as uses is one whose next value will be new.
        ToDoubleFunction<SlotDefinition> unlisted = slot -> SlotKind.of(slot.type()) == SlotKind.FORMATTED
                ? 0
                : Math.clamp(
                        (double) examples.valueCount(slot) / slotUses.getOrDefault(slot.name(), 1L),
                        FEWEST_HIDDEN_VALUES,
                        MOST_HIDDEN_VALUES);
        return Collections.nCopies(MOST_FILLS, samples).stream()
                .flatMap(List::stream)
                .limit(Math.clamp(samples.size() * 3L, ENOUGH_EXAMPLES, MOST_EXAMPLES))
                .map(sample -> lesson(examples.positional(intent, sample, random), uses, unlisted, random))
                .toList();
    }

    /** Pretends that some values are not listed, or nothing would be learnt about those. */
    private Lesson lesson(
            Examples.Example example,
            Map<String, Long> uses,
            ToDoubleFunction<SlotDefinition> unlisted,
            Random random) {
        List<Fill> hidden = example.fills().stream()
                .filter(fill -> random.nextDouble() < unlisted.applyAsDouble(fill.slot()))
                .toList();
        Sentence sentence = ownValues(example.sentence())
                .without(value -> hidden.stream()
                        .anyMatch(fill ->
                                value.formatted() == null && value.from() == fill.from() && value.to() == fill.to()));
        boolean[] unfamiliar = new boolean[sentence.size()];
        for (int i = 0; i < unfamiliar.length; i++) {
            int at = i;
            String form = sentence.utterance().form(i);
            long usesInSamples = uses.getOrDefault(form, 0L);
            unfamiliar[i] = !lexicon.language().isFunctionWord(form)
                    && (example.fills().stream().anyMatch(fill -> fill.covers(at))
                            ? usesInSamples == 0
                                    && lexicon.catalog().uses(form)
                                            <= (hidden.stream().anyMatch(fill -> fill.covers(at)) ? 1 : 0)
                            : usesInSamples <= 1 && random.nextDouble() < HIDDEN_WORDS);
        }
        SlotLattice lattice = lattice(
                sentence,
                new SlotClues(sentence, lexicon.language(), i -> unfamiliar[i]),
                names -> names.stream()
                        .map(name -> weights.computeIfAbsent(name, unused -> new float[2 * slots.size()]))
                        .toList());
        return new Lesson(
                lattice, example.fills().stream().filter(lattice::allows).toList());
    }

    private void train(List<Lesson> lessons, Random random) {
        var order = new ArrayList<>(lessons);
        float steps = PASSES * order.size();
        int step = 0;
        for (int pass = 0; pass < PASSES; pass++) {
            Collections.shuffle(order, random);
            for (Lesson lesson : order) {
                float late = step++ / steps;
                List<Fill> found =
                        lesson.lattice().best((slot, from, to) -> isRight(lesson, slot, from, to) ? -MARGIN : MARGIN);
                lesson.fills().stream()
                        .filter(fill -> !found.contains(fill))
                        .forEach(fill -> learn(lesson, fill, STEP, late));
                found.stream()
                        .filter(fill -> !lesson.fills().contains(fill))
                        .forEach(fill -> learn(lesson, fill, -STEP, late));
            }
        }
        for (float[] each : weights.values()) {
            for (int slot = 0; slot < slots.size(); slot++) {
                each[slot] -= each[slots.size() + slot];
            }
        }
    }

    private boolean isRight(Lesson lesson, int slot, int from, int to) {
        for (Fill fill : lesson.fills()) {
            if (fill.from() == from && fill.to() == to) {
                return fill.slot().name().equals(slots.get(slot).name());
            }
        }
        return false;
    }

    /** A change counts in the average for the part of the training that is still to come. */
    private void learn(Lesson lesson, Fill fill, float step, float late) {
        int own = slots.indexOf(fill.slot());
        lesson.lattice().weightsOf(fill).forEach(each -> {
            for (int slot = 0; slot < slots.size(); slot++) {
                float change = slot == own ? step : step * SHARED;
                each[slot] += change;
                each[slots.size() + slot] += change * late;
            }
        });
    }

    private SlotLattice lattice(Sentence sentence, SlotClues clues, Function<List<String>, List<float[]>> weightsOf) {
        List<SlotPriors> priors = slots.stream()
                .map(slot -> new SlotPriors(sentence, slot, contexts, lexicon))
                .toList();
        return new SlotLattice(sentence.size(), slots, priors, clues, weightsOf);
    }

    private Sentence ownValues(Sentence sentence) {
        return sentence.without(
                value -> slots.stream().noneMatch(slot -> slot.type().equals(value.type())));
    }
}

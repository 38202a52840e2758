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
 * filled samples, corrects the {@link SlotPriorScorer} where they go wrong.
 */
final class SlotTagger {

    private static final int MAX_EXAMPLES = 1200;
    private static final int MIN_EXAMPLES = 300;
    private static final int MAX_EXPANSIONS = 8;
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

    private record TrainingExample(SlotSpanLattice lattice, List<SlotSpan> fills) {}

    private final List<SlotDefinition> slots;
    private final SkillVocabulary vocabulary;
    private final SlotNeighborWords contexts;
    /** By clue: a weight for each slot, and then for each slot what the averaging takes off it. */
    private final Map<String, float[]> weights = new HashMap<>();

    SlotTagger(IntentDefinition intent, SampleExpander sampleExpander, SkillVocabulary skillVocabulary) {
        this.slots = intent.slots();
        this.vocabulary = skillVocabulary;
        this.contexts = new SlotNeighborWords(intent, skillVocabulary.language());
        if (!slots.isEmpty()) {
            var random = new Random(1);
            train(trainingExamples(intent, sampleExpander, random), random);
        }
    }

    SlotNeighborWords contexts() {
        return contexts;
    }

    List<SlotSpan> tag(AnalyzedSentence sentence) {
        // A value of a type that the intent has no slot for says nothing here.
        AnalyzedSentence own = ownValues(sentence);
        var clues = new SlotTaggerFeatures(
                own,
                vocabulary.language(),
                i -> !weights.containsKey("has " + own.utterance().form(i)));
        List<SlotSpan> fills = lattice(
                        own,
                        clues,
                        names -> names.stream()
                                .map(weights::get)
                                .filter(Objects::nonNull)
                                .toList())
                .best((slot, from, to) -> 0);
        return new MultipleValueParser(own, vocabulary.language()).extend(fills, vocabulary::isNovel);
    }

    private List<TrainingExample> trainingExamples(
            IntentDefinition intent, SampleExpander sampleExpander, Random random) {
        var samples = new ArrayList<>(SampleUtterances.ofIntentAndSlots(intent));
        Collections.shuffle(samples, random);
        Map<String, Long> uses = samples.stream()
                .flatMap(sample -> SampleUtterances.words(sample, vocabulary.language()))
                .collect(Collectors.groupingBy(form -> form, Collectors.counting()));
        Map<String, Long> slotUses = samples.stream()
                .flatMap(sample -> SampleUtterances.slots(sample, intent).stream())
                .collect(Collectors.groupingBy(SlotDefinition::name, Collectors.counting()));
        // A slot with about as many values as uses is one whose next value will be new.
        ToDoubleFunction<SlotDefinition> unlisted = slot -> SlotTypeKind.of(slot.type()) == SlotTypeKind.FORMATTED
                ? 0
                : Math.clamp(
                        (double) sampleExpander.valueCount(slot) / slotUses.getOrDefault(slot.name(), 1L),
                        FEWEST_HIDDEN_VALUES,
                        MOST_HIDDEN_VALUES);
        return Collections.nCopies(MAX_EXPANSIONS, samples).stream()
                .flatMap(List::stream)
                .limit(Math.clamp(samples.size() * 3L, MIN_EXAMPLES, MAX_EXAMPLES))
                .map(sample -> trainingExample(
                        sampleExpander.withPlaceholderValues(intent, sample, random), uses, unlisted, random))
                .toList();
    }

    /** Pretends that some values are not listed, or nothing would be learnt about those. */
    private TrainingExample trainingExample(
            SampleExpander.LabelledSentence labelledSentence,
            Map<String, Long> uses,
            ToDoubleFunction<SlotDefinition> unlisted,
            Random random) {
        List<SlotSpan> hidden = labelledSentence.fills().stream()
                .filter(slotSpan -> random.nextDouble() < unlisted.applyAsDouble(slotSpan.slot()))
                .toList();
        AnalyzedSentence sentence = ownValues(labelledSentence.sentence())
                .without(value -> hidden.stream()
                        .anyMatch(slotSpan -> value.formatted() == null
                                && value.from() == slotSpan.from()
                                && value.to() == slotSpan.to()));
        boolean[] unfamiliar = new boolean[sentence.size()];
        for (int i = 0; i < unfamiliar.length; i++) {
            int at = i;
            String form = sentence.utterance().form(i);
            long usesInSamples = uses.getOrDefault(form, 0L);
            unfamiliar[i] = !vocabulary.language().isFunctionWord(form)
                    && (labelledSentence.fills().stream().anyMatch(slotSpan -> slotSpan.covers(at))
                            ? usesInSamples == 0
                                    && vocabulary.catalog().uses(form)
                                            <= (hidden.stream().anyMatch(slotSpan -> slotSpan.covers(at)) ? 1 : 0)
                            : usesInSamples <= 1 && random.nextDouble() < HIDDEN_WORDS);
        }
        SlotSpanLattice lattice = lattice(
                sentence,
                new SlotTaggerFeatures(sentence, vocabulary.language(), i -> unfamiliar[i]),
                names -> names.stream()
                        .map(name -> weights.computeIfAbsent(name, unused -> new float[2 * slots.size()]))
                        .toList());
        return new TrainingExample(
                lattice,
                labelledSentence.fills().stream().filter(lattice::allows).toList());
    }

    private void train(List<TrainingExample> lessons, Random random) {
        var order = new ArrayList<>(lessons);
        float steps = PASSES * order.size();
        int step = 0;
        for (int pass = 0; pass < PASSES; pass++) {
            Collections.shuffle(order, random);
            for (TrainingExample trainingExample : order) {
                float late = step++ / steps;
                List<SlotSpan> found = trainingExample
                        .lattice()
                        .best((slot, from, to) -> isRight(trainingExample, slot, from, to) ? -MARGIN : MARGIN);
                trainingExample.fills().stream()
                        .filter(slotSpan -> !found.contains(slotSpan))
                        .forEach(slotSpan -> updateWeights(trainingExample, slotSpan, STEP, late));
                found.stream()
                        .filter(slotSpan -> !trainingExample.fills().contains(slotSpan))
                        .forEach(slotSpan -> updateWeights(trainingExample, slotSpan, -STEP, late));
            }
        }
        for (float[] each : weights.values()) {
            for (int slot = 0; slot < slots.size(); slot++) {
                each[slot] -= each[slots.size() + slot];
            }
        }
    }

    private boolean isRight(TrainingExample trainingExample, int slot, int from, int to) {
        for (SlotSpan slotSpan : trainingExample.fills()) {
            if (slotSpan.from() == from && slotSpan.to() == to) {
                return slotSpan.slot().name().equals(slots.get(slot).name());
            }
        }
        return false;
    }

    /** A change counts in the average for the part of the training that is still to come. */
    private void updateWeights(TrainingExample trainingExample, SlotSpan slotSpan, float step, float late) {
        int own = slots.indexOf(slotSpan.slot());
        trainingExample.lattice().weightsOf(slotSpan).forEach(each -> {
            for (int slot = 0; slot < slots.size(); slot++) {
                float change = slot == own ? step : step * SHARED;
                each[slot] += change;
                each[slots.size() + slot] += change * late;
            }
        });
    }

    private SlotSpanLattice lattice(
            AnalyzedSentence sentence, SlotTaggerFeatures clues, Function<List<String>, List<float[]>> weightsOf) {
        List<SlotPriorScorer> priors = slots.stream()
                .map(slot -> new SlotPriorScorer(sentence, slot, contexts, vocabulary))
                .toList();
        return new SlotSpanLattice(sentence.size(), slots, priors, clues, weightsOf);
    }

    private AnalyzedSentence ownValues(AnalyzedSentence sentence) {
        return sentence.without(
                value -> slots.stream().noneMatch(slot -> slot.type().equals(value.type())));
    }
}

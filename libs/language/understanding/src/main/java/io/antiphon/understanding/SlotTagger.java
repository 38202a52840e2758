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
 * Finds the slot values of one intent in a sentence that matches none of its samples. An averaged perceptron, trained
 * on the expanded samples, corrects the scores of {@link RuleBasedSlotScorer} where they are wrong.
 */
final class SlotTagger {

    private static final int MAX_EXAMPLES = 1200;
    private static final int MIN_EXAMPLES = 300;
    private static final int MAX_EXPANSIONS = 8;
    private static final int PASSES = 4;

    // These values were chosen by cross-validation.
    private static final float STEP = 0.1f;
    private static final float MARGIN = 2;
    /** The fraction of an update for one slot that is also applied to every other slot. */
    private static final float SHARED = 0.5f;
    /**
     * How often training hides a word that only one sample has, because paraphrases contain words that no sample has.
     */
    private static final double HIDDEN_WORDS = 0.25;

    private static final double MIN_HIDDEN_VALUES = 0.1;
    private static final double MAX_HIDDEN_VALUES = 0.6;

    private record TrainingExample(SlotSpanLattice lattice, List<SlotSpan> spans) {}

    private final List<SlotDefinition> slots;
    private final SkillVocabulary vocabulary;
    private final SlotNeighborWords neighbors;
    /** For each feature: one weight for each slot, followed by the amount that averaging subtracts from each weight. */
    private final Map<String, float[]> weights = new HashMap<>();

    SlotTagger(IntentDefinition intent, SampleExpander expander, SkillVocabulary vocabulary) {
        this.slots = intent.slots();
        this.vocabulary = vocabulary;
        this.neighbors = new SlotNeighborWords(intent, vocabulary.language());
        if (!slots.isEmpty()) {
            var random = new Random(1);
            train(trainingExamples(intent, expander, random), random);
        }
    }

    SlotNeighborWords contexts() {
        return neighbors;
    }

    List<SlotSpan> tag(UtteranceWithSlotValues sentence) {
        // A value is irrelevant here if the intent has no slot of its type.
        UtteranceWithSlotValues own = ownValues(sentence);
        var features = new SlotTaggerFeatures(
                own,
                vocabulary.language(),
                i -> !weights.containsKey("has " + own.utterance().form(i)));
        List<SlotSpan> spans = lattice(
                        own,
                        features,
                        names -> names.stream()
                                .map(weights::get)
                                .filter(Objects::nonNull)
                                .toList())
                .best((slot, from, to) -> 0);
        return new MultipleValueParser(own, vocabulary.language()).extend(spans, vocabulary::isNovel);
    }

    private List<TrainingExample> trainingExamples(IntentDefinition intent, SampleExpander expander, Random random) {
        var samples = new ArrayList<>(SampleUtteranceExtractor.ofIntentAndSlots(intent));
        Collections.shuffle(samples, random);
        Map<String, Long> uses = samples.stream()
                .flatMap(sample -> SampleUtteranceExtractor.words(sample, vocabulary.language()))
                .collect(Collectors.groupingBy(form -> form, Collectors.counting()));
        Map<String, Long> slotUses = samples.stream()
                .flatMap(sample -> SampleUtteranceExtractor.slots(sample, intent).stream())
                .collect(Collectors.groupingBy(SlotDefinition::name, Collectors.counting()));
        // This is the probability of treating a listed value as unlisted. It is higher for a slot that has many listed
        // values compared with its uses in samples, because users are then likely to say other values too.
        ToDoubleFunction<SlotDefinition> unlisted = slot -> SlotTypeKind.of(slot.type()) == SlotTypeKind.FORMATTED
                ? 0
                : Math.clamp(
                        (double) expander.valueCount(slot) / slotUses.getOrDefault(slot.name(), 1L),
                        MIN_HIDDEN_VALUES,
                        MAX_HIDDEN_VALUES);
        return Collections.nCopies(MAX_EXPANSIONS, samples).stream()
                .flatMap(List::stream)
                .limit(Math.clamp(samples.size() * 3L, MIN_EXAMPLES, MAX_EXAMPLES))
                .map(sample ->
                        trainingExample(expander.withPlaceholderValues(intent, sample, random), uses, unlisted, random))
                .toList();
    }

    /** Treats some listed values as unlisted. Otherwise the tagger would learn nothing about unlisted values. */
    private TrainingExample trainingExample(
            SampleExpander.LabelledSentence labelled,
            Map<String, Long> uses,
            ToDoubleFunction<SlotDefinition> unlisted,
            Random random) {
        List<SlotSpan> hidden = labelled.spans().stream()
                .filter(span -> random.nextDouble() < unlisted.applyAsDouble(span.slot()))
                .toList();
        UtteranceWithSlotValues sentence = ownValues(labelled.sentence())
                .without(value -> hidden.stream()
                        .anyMatch(span ->
                                value.formatted() == null && value.from() == span.from() && value.to() == span.to()));
        boolean[] unfamiliar = new boolean[sentence.size()];
        for (int i = 0; i < unfamiliar.length; i++) {
            int at = i;
            String form = sentence.utterance().form(i);
            long usesInSamples = uses.getOrDefault(form, 0L);
            unfamiliar[i] = !vocabulary.language().isFunctionWord(form)
                    && (labelled.spans().stream().anyMatch(span -> span.covers(at))
                            ? usesInSamples == 0
                                    && vocabulary.catalog().uses(form)
                                            <= (hidden.stream().anyMatch(span -> span.covers(at)) ? 1 : 0)
                            : usesInSamples <= 1 && random.nextDouble() < HIDDEN_WORDS);
        }
        SlotSpanLattice lattice = lattice(
                sentence,
                new SlotTaggerFeatures(sentence, vocabulary.language(), i -> unfamiliar[i]),
                names -> names.stream()
                        .map(name -> weights.computeIfAbsent(name, unused -> new float[2 * slots.size()]))
                        .toList());
        return new TrainingExample(
                lattice, labelled.spans().stream().filter(lattice::allows).toList());
    }

    private void train(List<TrainingExample> trainingSet, Random random) {
        var order = new ArrayList<>(trainingSet);
        float steps = PASSES * order.size();
        int step = 0;
        for (int pass = 0; pass < PASSES; pass++) {
            Collections.shuffle(order, random);
            for (TrainingExample example : order) {
                float late = step++ / steps;
                List<SlotSpan> found =
                        example.lattice().best((slot, from, to) -> isRight(example, slot, from, to) ? -MARGIN : MARGIN);
                example.spans().stream()
                        .filter(span -> !found.contains(span))
                        .forEach(span -> updateWeights(example, span, STEP, late));
                found.stream()
                        .filter(span -> !example.spans().contains(span))
                        .forEach(span -> updateWeights(example, span, -STEP, late));
            }
        }
        for (float[] each : weights.values()) {
            for (int slot = 0; slot < slots.size(); slot++) {
                each[slot] -= each[slots.size() + slot];
            }
        }
    }

    private boolean isRight(TrainingExample example, int slot, int from, int to) {
        for (SlotSpan span : example.spans()) {
            if (span.from() == from && span.to() == to) {
                return span.slot().name().equals(slots.get(slot).name());
            }
        }
        return false;
    }

    /** In the average, an update counts in proportion to the part of the training that remains. */
    private void updateWeights(TrainingExample example, SlotSpan span, float step, float late) {
        int own = slots.indexOf(span.slot());
        example.lattice().weightsOf(span).forEach(each -> {
            for (int slot = 0; slot < slots.size(); slot++) {
                float change = slot == own ? step : step * SHARED;
                each[slot] += change;
                each[slots.size() + slot] += change * late;
            }
        });
    }

    private SlotSpanLattice lattice(
            UtteranceWithSlotValues sentence,
            SlotTaggerFeatures features,
            Function<List<String>, List<float[]>> weightsOf) {
        List<RuleBasedSlotScorer> priors = slots.stream()
                .map(slot -> new RuleBasedSlotScorer(sentence, slot, neighbors, vocabulary))
                .toList();
        return new SlotSpanLattice(sentence.size(), slots, priors, features, weightsOf);
    }

    private UtteranceWithSlotValues ownValues(UtteranceWithSlotValues sentence) {
        return sentence.without(
                value -> slots.stream().noneMatch(slot -> slot.type().equals(value.type())));
    }
}

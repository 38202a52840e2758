package io.antiphon.understanding;

import io.antiphon.interactionmodel.SlotDefinition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every stretch of one sentence that could fill a slot, with the weights that bear on it. */
final class SlotSpanLattice {

    private static final int MAX_SPAN_WORDS = 16;
    private static final int BEAM = 6;

    /** Changes a fill's score, for what is known from elsewhere. */
    interface Bonus {
        float of(int slot, int from, int to);
    }

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record CandidateSpan(int from, int to, List<float[]> weights, float[] priors) {}

    private record Hypothesis(
            float score, @Nullable SlotSpan fill, @Nullable Hypothesis rest) {

        boolean fills(SlotDefinition slot) {
            return fill != null && rest != null && (fill.slot().name().equals(slot.name()) || rest.fills(slot));
        }

        List<SlotSpan> all() {
            var fills = new ArrayList<SlotSpan>();
            for (Hypothesis hypothesis = this;
                    hypothesis.fill != null && hypothesis.rest != null;
                    hypothesis = hypothesis.rest) {
                fills.addFirst(hypothesis.fill);
            }
            return fills;
        }
    }

    private final List<SlotDefinition> slots;
    private final List<List<float[]>> opening = new ArrayList<>();
    private final List<List<float[]>> inside = new ArrayList<>();
    private final List<List<float[]>> closing = new ArrayList<>();
    private final List<List<CandidateSpan>> byLastWord = new ArrayList<>();

    /**
     * Lays a sentence out.
     *
     * @param weights gives, for some clues, the weights of each by slot
     */
    SlotSpanLattice(
            int size,
            List<SlotDefinition> slots,
            List<SlotPriorScorer> priors,
            SlotTaggerFeatures clues,
            Function<List<String>, List<float[]>> weights) {
        this.slots = slots;
        for (int last = 0; last < size; last++) {
            opening.add(weights.apply(clues.atStart(last)));
            inside.add(weights.apply(clues.inside(last)));
            closing.add(weights.apply(clues.atEnd(last + 1)));
            var stretches = new ArrayList<CandidateSpan>();
            for (int from = Math.max(0, last + 1 - MAX_SPAN_WORDS); from <= last; from++) {
                float[] scores = new float[slots.size()];
                boolean possible = false;
                for (int slot = 0; slot < scores.length; slot++) {
                    scores[slot] = priors.get(slot).score(from, last + 1);
                    possible |= scores[slot] != SlotPriorScorer.IMPOSSIBLE;
                }
                if (possible) {
                    stretches.add(
                            new CandidateSpan(from, last + 1, weights.apply(clues.whole(from, last + 1)), scores));
                }
            }
            byLastWord.add(stretches);
        }
    }

    /** The fills with the highest sum of scores that do not overlap and have no slot twice. */
    List<SlotSpan> best(Bonus bonus) {
        List<float[]> opens = opening.stream().map(this::sum).toList();
        var wordsBefore = new ArrayList<>(List.of(new float[slots.size()]));
        var readings = new ArrayList<>(List.of(List.of(new Hypothesis(0, null, null))));
        for (int last = 0; last < byLastWord.size(); last++) {
            float[] words = sum(inside.get(last));
            VectorMath.add(words, 1, wordsBefore.getLast());
            wordsBefore.add(words);
            float[] closes = sum(closing.get(last));
            var options = new ArrayList<>(readings.getLast());
            for (CandidateSpan candidateSpan : byLastWord.get(last)) {
                float[] scores = sum(candidateSpan.weights());
                for (int slot = 0; slot < scores.length; slot++) {
                    float score = scores[slot]
                            + candidateSpan.priors()[slot]
                            + opens.get(candidateSpan.from())[slot]
                            + closes[slot]
                            + words[slot]
                            - wordsBefore.get(candidateSpan.from())[slot]
                            + bonus.of(slot, candidateSpan.from(), candidateSpan.to());
                    if (score > 0) {
                        var slotSpan = new SlotSpan(slots.get(slot), candidateSpan.from(), candidateSpan.to());
                        readings.get(candidateSpan.from()).stream()
                                .filter(rest -> !rest.fills(slotSpan.slot()))
                                .forEach(rest -> options.add(new Hypothesis(rest.score() + score, slotSpan, rest)));
                    }
                }
            }
            options.sort(Comparator.comparingDouble(hypothesis -> -hypothesis.score()));
            readings.add(List.copyOf(options.subList(0, Math.min(BEAM, options.size()))));
        }
        return readings.getLast().getFirst().all();
    }

    boolean allows(SlotSpan slotSpan) {
        return candidateFor(slotSpan)
                .filter(candidateSpan ->
                        candidateSpan.priors()[slots.indexOf(slotSpan.slot())] != SlotPriorScorer.IMPOSSIBLE)
                .isPresent();
    }

    /** The weights that make up the score of a fill that is allowed. */
    Stream<float[]> weightsOf(SlotSpan slotSpan) {
        return Stream.concat(
                        Stream.of(
                                opening.get(slotSpan.from()),
                                closing.get(slotSpan.to() - 1),
                                candidateFor(slotSpan).orElseThrow().weights()),
                        inside.subList(slotSpan.from(), slotSpan.to()).stream())
                .flatMap(List::stream);
    }

    private Optional<CandidateSpan> candidateFor(SlotSpan slotSpan) {
        return byLastWord.get(slotSpan.to() - 1).stream()
                .filter(candidateSpan -> candidateSpan.from() == slotSpan.from())
                .findFirst();
    }

    private float[] sum(List<float[]> weights) {
        float[] sum = new float[slots.size()];
        for (float[] each : weights) {
            VectorMath.add(sum, 1, each);
        }
        return sum;
    }
}

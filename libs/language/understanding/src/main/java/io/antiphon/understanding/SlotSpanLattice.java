package io.antiphon.understanding;

import io.antiphon.interactionmodel.SlotDefinition;
import io.antiphon.sentencemodels.VectorMath;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds every span of one sentence that could fill a slot, with its feature weights, and finds the best combination of
 * spans.
 */
final class SlotSpanLattice {

    private static final int MAX_SPAN_WORDS = 16;
    private static final int BEAM = 6;

    /** An extra score for a span. Training uses it to enforce a margin. */
    interface Bonus {
        float of(int slot, int from, int to);
    }

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record CandidateSpan(int from, int to, List<float[]> weights, float[] priors) {}

    private record Hypothesis(
            float score, @Nullable SlotSpan span, @Nullable Hypothesis rest) {

        boolean fills(SlotDefinition slot) {
            return span != null && rest != null && (span.slot().name().equals(slot.name()) || rest.fills(slot));
        }

        List<SlotSpan> all() {
            var spans = new ArrayList<SlotSpan>();
            for (Hypothesis hypothesis = this;
                    hypothesis.span != null && hypothesis.rest != null;
                    hypothesis = hypothesis.rest) {
                spans.addFirst(hypothesis.span);
            }
            return spans;
        }
    }

    private final List<SlotDefinition> slots;
    private final List<List<float[]>> opening = new ArrayList<>();
    private final List<List<float[]>> inside = new ArrayList<>();
    private final List<List<float[]>> closing = new ArrayList<>();
    private final List<List<CandidateSpan>> byLastWord = new ArrayList<>();

    /**
     * Builds the lattice for one sentence.
     *
     * @param weights returns for each of the given features an array with one weight for each slot
     */
    SlotSpanLattice(
            int size,
            List<SlotDefinition> slots,
            List<RuleBasedSlotScorer> priors,
            SlotTaggerFeatures features,
            Function<List<String>, List<float[]>> weights) {
        this.slots = slots;
        for (int last = 0; last < size; last++) {
            opening.add(weights.apply(features.atStart(last)));
            inside.add(weights.apply(features.inside(last)));
            closing.add(weights.apply(features.atEnd(last + 1)));
            var candidates = new ArrayList<CandidateSpan>();
            for (int from = Math.max(0, last + 1 - MAX_SPAN_WORDS); from <= last; from++) {
                float[] scores = new float[slots.size()];
                boolean possible = false;
                for (int slot = 0; slot < scores.length; slot++) {
                    scores[slot] = priors.get(slot).score(from, last + 1);
                    possible |= scores[slot] != RuleBasedSlotScorer.IMPOSSIBLE;
                }
                if (possible) {
                    candidates.add(
                            new CandidateSpan(from, last + 1, weights.apply(features.whole(from, last + 1)), scores));
                }
            }
            byLastWord.add(candidates);
        }
    }

    /** Returns the spans with the highest total score that do not overlap and fill no slot twice. */
    List<SlotSpan> best(Bonus bonus) {
        List<float[]> opens = opening.stream().map(this::sum).toList();
        var wordsBefore = new ArrayList<>(List.of(new float[slots.size()]));
        var hypotheses = new ArrayList<>(List.of(List.of(new Hypothesis(0, null, null))));
        for (int last = 0; last < byLastWord.size(); last++) {
            float[] words = sum(inside.get(last));
            VectorMath.add(words, 1, wordsBefore.getLast());
            wordsBefore.add(words);
            float[] closes = sum(closing.get(last));
            var options = new ArrayList<>(hypotheses.getLast());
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
                        var span = new SlotSpan(slots.get(slot), candidateSpan.from(), candidateSpan.to());
                        hypotheses.get(candidateSpan.from()).stream()
                                .filter(rest -> !rest.fills(span.slot()))
                                .forEach(rest -> options.add(new Hypothesis(rest.score() + score, span, rest)));
                    }
                }
            }
            options.sort(Comparator.comparingDouble(hypothesis -> -hypothesis.score()));
            hypotheses.add(List.copyOf(options.subList(0, Math.min(BEAM, options.size()))));
        }
        return hypotheses.getLast().getFirst().all();
    }

    boolean allows(SlotSpan span) {
        return candidateFor(span)
                .filter(candidateSpan ->
                        candidateSpan.priors()[slots.indexOf(span.slot())] != RuleBasedSlotScorer.IMPOSSIBLE)
                .isPresent();
    }

    /** Returns the weight arrays that make up the score of a span. The lattice must allow the span. */
    Stream<float[]> weightsOf(SlotSpan span) {
        return Stream.concat(
                        Stream.of(
                                opening.get(span.from()),
                                closing.get(span.to() - 1),
                                candidateFor(span).orElseThrow().weights()),
                        inside.subList(span.from(), span.to()).stream())
                .flatMap(List::stream);
    }

    private Optional<CandidateSpan> candidateFor(SlotSpan span) {
        return byLastWord.get(span.to() - 1).stream()
                .filter(candidateSpan -> candidateSpan.from() == span.from())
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

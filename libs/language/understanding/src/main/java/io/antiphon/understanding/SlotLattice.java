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
final class SlotLattice {

    private static final int LONGEST_STRETCH = 16;
    private static final int BEAM = 6;

    /** Changes a fill's score, for what is known from elsewhere. */
    interface Bonus {
        float of(int slot, int from, int to);
    }

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Stretch(int from, int to, List<float[]> weights, float[] priors) {}

    private record Reading(
            float score, @Nullable Fill fill, @Nullable Reading rest) {

        boolean fills(SlotDefinition slot) {
            return fill != null && rest != null && (fill.slot().name().equals(slot.name()) || rest.fills(slot));
        }

        List<Fill> all() {
            var fills = new ArrayList<Fill>();
            for (Reading reading = this; reading.fill != null && reading.rest != null; reading = reading.rest) {
                fills.addFirst(reading.fill);
            }
            return fills;
        }
    }

    private final List<SlotDefinition> slots;
    private final List<List<float[]>> opening = new ArrayList<>();
    private final List<List<float[]>> inside = new ArrayList<>();
    private final List<List<float[]>> closing = new ArrayList<>();
    private final List<List<Stretch>> byLastWord = new ArrayList<>();

    /**
     * Lays a sentence out.
     *
     * @param weights gives, for some clues, the weights of each by slot
     */
    SlotLattice(
            int size,
            List<SlotDefinition> slots,
            List<SlotPriors> priors,
            SlotClues clues,
            Function<List<String>, List<float[]>> weights) {
        this.slots = slots;
        for (int last = 0; last < size; last++) {
            opening.add(weights.apply(clues.opening(last)));
            inside.add(weights.apply(clues.inside(last)));
            closing.add(weights.apply(clues.closing(last + 1)));
            var stretches = new ArrayList<Stretch>();
            for (int from = Math.max(0, last + 1 - LONGEST_STRETCH); from <= last; from++) {
                float[] scores = new float[slots.size()];
                boolean possible = false;
                for (int slot = 0; slot < scores.length; slot++) {
                    scores[slot] = priors.get(slot).of(from, last + 1);
                    possible |= scores[slot] != SlotPriors.IMPOSSIBLE;
                }
                if (possible) {
                    stretches.add(new Stretch(from, last + 1, weights.apply(clues.whole(from, last + 1)), scores));
                }
            }
            byLastWord.add(stretches);
        }
    }

    /** The fills with the highest sum of scores that do not overlap and have no slot twice. */
    List<Fill> best(Bonus bonus) {
        List<float[]> opens = opening.stream().map(this::sum).toList();
        var wordsBefore = new ArrayList<>(List.of(new float[slots.size()]));
        var readings = new ArrayList<>(List.of(List.of(new Reading(0, null, null))));
        for (int last = 0; last < byLastWord.size(); last++) {
            float[] words = sum(inside.get(last));
            Vectors.add(words, 1, wordsBefore.getLast());
            wordsBefore.add(words);
            float[] closes = sum(closing.get(last));
            var options = new ArrayList<>(readings.getLast());
            for (Stretch stretch : byLastWord.get(last)) {
                float[] scores = sum(stretch.weights());
                for (int slot = 0; slot < scores.length; slot++) {
                    float score = scores[slot]
                            + stretch.priors()[slot]
                            + opens.get(stretch.from())[slot]
                            + closes[slot]
                            + words[slot]
                            - wordsBefore.get(stretch.from())[slot]
                            + bonus.of(slot, stretch.from(), stretch.to());
                    if (score > 0) {
                        var fill = new Fill(slots.get(slot), stretch.from(), stretch.to());
                        readings.get(stretch.from()).stream()
                                .filter(rest -> !rest.fills(fill.slot()))
                                .forEach(rest -> options.add(new Reading(rest.score() + score, fill, rest)));
                    }
                }
            }
            options.sort(Comparator.comparingDouble(reading -> -reading.score()));
            readings.add(List.copyOf(options.subList(0, Math.min(BEAM, options.size()))));
        }
        return readings.getLast().getFirst().all();
    }

    boolean allows(Fill fill) {
        return stretch(fill)
                .filter(stretch -> stretch.priors()[slots.indexOf(fill.slot())] != SlotPriors.IMPOSSIBLE)
                .isPresent();
    }

    /** The weights that make up the score of a fill that is allowed. */
    Stream<float[]> weightsOf(Fill fill) {
        return Stream.concat(
                        Stream.of(
                                opening.get(fill.from()),
                                closing.get(fill.to() - 1),
                                stretch(fill).orElseThrow().weights()),
                        inside.subList(fill.from(), fill.to()).stream())
                .flatMap(List::stream);
    }

    private Optional<Stretch> stretch(Fill fill) {
        return byLastWord.get(fill.to() - 1).stream()
                .filter(stretch -> stretch.from() == fill.from())
                .findFirst();
    }

    private float[] sum(List<float[]> weights) {
        float[] sum = new float[slots.size()];
        for (float[] each : weights) {
            Vectors.add(sum, 1, each);
        }
        return sum;
    }
}

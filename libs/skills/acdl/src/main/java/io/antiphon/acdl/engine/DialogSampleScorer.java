package io.antiphon.acdl.engine;

import io.antiphon.acdl.program.ActionParameter;
import io.antiphon.acdl.program.ProgramStep;
import io.antiphon.conversation.Slot;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Scores samples, so that the engine can choose the one that best matches what the user said. */
record DialogSampleScorer(LocalizedProgram program) {

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

    /**
     * Returns the similarity between the user's request and the closest utterance of a step's event. It compares the
     * words and the filled slots.
     */
    double utteranceSimilarity(int expectStep, UserAct.Request request) {
        if (program.expect(expectStep).event().hasName(request.words())) {
            return Double.MAX_VALUE;
        }
        Set<String> said = words(request.words());
        Set<String> filled = request.slots().stream()
                .filter(slot -> !slot.values().isEmpty())
                .map(Slot::name)
                .collect(Collectors.toSet());
        return InteractionModelBuilder.samples(
                        program,
                        program.eventGroups().firstStepWithSameEvent(expectStep, request.group()),
                        request.group())
                .mapToDouble(sample -> {
                    Set<String> own = words(sample.text().replaceAll("\\{[^}]*}", " "));
                    long common = own.stream().filter(said::contains).count();
                    long slotsApart = Stream.concat(filled.stream(), sample.slots().stream())
                            .filter(slot ->
                                    !filled.contains(slot) || !sample.slots().contains(slot))
                            .count();
                    return (double) common / Math.max(1, own.size() + said.size() - common) - slotsApart / 2.0;
                })
                .max()
                .orElse(-Double.MAX_VALUE);
    }

    /**
     * Scores a sample by its next API call. Each given parameter that the call takes raises the score. Each missing
     * required parameter, and each question for a value that is already given, lowers it.
     */
    int scoreSample(int first, Predicate<ActionParameter> given) {
        int score = 0;
        for (int index : program.lookahead().stepsUntilNextRequest(first)) {
            if (program.step(index) instanceof ProgramStep.Ask ask
                    && ask.prompts().size() == 1) {
                score -= (int) ask.parameters().stream().filter(given).count();
            } else if (program.step(index) instanceof ProgramStep.Call call) {
                return score
                        + program.parameters(call.action()).stream()
                                .mapToInt(parameter -> given.test(parameter)
                                        ? 10
                                        : program.shape(parameter).optional() ? 0 : -5)
                                .sum();
            }
        }
        return score;
    }

    private static Set<String> words(String text) {
        return BETWEEN_WORDS
                .splitAsStream(text.toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.toSet());
    }
}

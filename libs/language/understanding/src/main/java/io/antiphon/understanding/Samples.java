package io.antiphon.understanding;

import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.Sample;
import io.antiphon.interactionmodel.SlotDefinition;
import java.util.List;
import java.util.stream.Stream;

/** Ways to look at the samples of a model. */
final class Samples {
    private Samples() {}

    static List<Sample> withThoseOfSlots(IntentDefinition intent) {
        return Stream.concat(
                        intent.samples().stream(), intent.slots().stream().flatMap(slot -> slot.samples().stream()))
                .toList();
    }

    /** The forms of the words outside its slots. */
    static Stream<String> words(Sample sample, Language language) {
        return sample.parts().stream()
                .flatMap(part -> part instanceof Sample.Words words
                        ? language.split(words.text()).words().stream()
                        : Stream.empty())
                .map(Word::form);
    }

    static List<SlotDefinition> slots(Sample sample, IntentDefinition intent) {
        return sample.parts().stream()
                .flatMap(part -> part instanceof Sample.SlotRef ref ? intent.slot(ref.name()).stream() : Stream.empty())
                .toList();
    }
}

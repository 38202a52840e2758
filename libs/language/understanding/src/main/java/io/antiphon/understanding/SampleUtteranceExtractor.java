package io.antiphon.understanding;

import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.SampleUtterance;
import io.antiphon.interactionmodel.SlotDefinition;
import java.util.List;
import java.util.stream.Stream;

/** Lists the samples of an intent, and the words and slots of a sample. */
final class SampleUtteranceExtractor {
    private SampleUtteranceExtractor() {}

    static List<SampleUtterance> ofIntentAndSlots(IntentDefinition intent) {
        return Stream.concat(
                        intent.samples().stream(), intent.slots().stream().flatMap(slot -> slot.samples().stream()))
                .toList();
    }

    /** Returns the sample's normalized words outside its slots. */
    static Stream<String> words(SampleUtterance sample, LanguageWordLists language) {
        return sample.parts().stream()
                .flatMap(part -> part instanceof SampleUtterance.Words words
                        ? language.split(words.text()).words().stream()
                        : Stream.empty())
                .map(UtteranceWord::form);
    }

    static List<SlotDefinition> slots(SampleUtterance sample, IntentDefinition intent) {
        return sample.parts().stream()
                .flatMap(part ->
                        part instanceof SampleUtterance.SlotRef ref ? intent.slot(ref.name()).stream() : Stream.empty())
                .toList();
    }
}

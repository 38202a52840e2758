package io.antiphon.understanding;

import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.SampleUtterance;
import io.antiphon.interactionmodel.SlotDefinition;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Records which word or slot type comes directly before and after each slot in the samples of one intent. */
final class SlotNeighborWords {

    private static final String EDGE = "";

    private record Neighbor(String slot, boolean before, String name) {}

    private final Set<Neighbor> seen = new HashSet<>();
    private final Set<String> openers;
    private final PhraseSet articles;

    SlotNeighborWords(IntentDefinition intent, LanguageWordLists language) {
        this.articles = language.phrases(LanguageWordLists.WordList.ARTICLES);
        for (SampleUtterance sample : SampleUtteranceExtractor.ofIntentAndSlots(intent)) {
            List<SampleUtterance.Part> parts = sample.parts();
            for (int i = 0; i < parts.size(); i++) {
                if (parts.get(i) instanceof SampleUtterance.SlotRef slot) {
                    seen.add(new Neighbor(
                            slot.name(),
                            true,
                            i == 0
                                    ? EDGE
                                    : names(parts.get(i - 1), intent, language).getLast()));
                    seen.add(new Neighbor(
                            slot.name(),
                            false,
                            i + 1 == parts.size()
                                    ? EDGE
                                    : names(parts.get(i + 1), intent, language).getFirst()));
                }
            }
        }
        this.openers =
                seen.stream().filter(Neighbor::before).map(Neighbor::name).collect(Collectors.toSet());
    }

    /** Whether the word or value before {@code from} also comes directly before the slot in some sample. */
    boolean hasUsualWordBefore(SlotDefinition slot, UtteranceWithSlotValues sentence, int from) {
        return (from > 0 && has(slot, true, sentence.utterance().form(from - 1)))
                || sentence.sureValues().anyMatch(value -> value.to() == from && has(slot, true, "{" + value.type()));
    }

    /** Whether a word next to the span marks its slot in the samples, as "from" marks an origin. */
    boolean hasMarkerWord(SlotSpan span, UtteranceWithSlotValues sentence) {
        TokenizedUtterance words = sentence.utterance();
        return (span.from() > 0
                        && has(span.slot(), true, words.form(span.from() - 1))
                        && !articles.has(words.form(span.from() - 1)))
                || (span.to() < words.size()
                        && !has(span.slot(), true, words.form(span.to()))
                        && has(span.slot(), false, words.form(span.to())));
    }

    /** Whether the word or value at {@code to} also comes directly after the slot in some sample. */
    boolean hasUsualWordAfter(SlotDefinition slot, UtteranceWithSlotValues sentence, int to) {
        return (to < sentence.size() && has(slot, false, sentence.utterance().form(to)))
                || sentence.sureValues().anyMatch(value -> value.from() == to && has(slot, false, "{" + value.type()));
    }

    boolean precedesAnySlot(String form) {
        return openers.contains(form);
    }

    private boolean has(SlotDefinition slot, boolean before, String name) {
        return seen.contains(new Neighbor(slot.name(), before, name));
    }

    private static List<String> names(SampleUtterance.Part part, IntentDefinition intent, LanguageWordLists language) {
        return switch (part) {
            case SampleUtterance.SlotRef ref ->
                List.of("{" + intent.slot(ref.name()).orElseThrow().type());
            case SampleUtterance.Words words -> {
                TokenizedUtterance split = language.split(words.text());
                yield split.size() == 0 ? List.of(EDGE) : split.forms(0, split.size());
            }
        };
    }
}

package io.antiphon.understanding;

import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.SlotDefinition;
import io.antiphon.understanding.LanguageWordLists.WordList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides which slot gets which value, where an intent has several slots of one type or a sentence has several values. */
final class SlotAssigner {

    private final IntentDefinition intent;
    private final UtteranceWithSlotValues sentence;
    private final LanguageWordLists language;

    SlotAssigner(IntentDefinition intent, UtteranceWithSlotValues sentence, LanguageWordLists language) {
        this.intent = intent;
        this.sentence = sentence;
        this.language = language;
    }

    List<SlotSpan> assign(List<SlotSpan> spans, SlotNeighborWords neighbors) {
        return inOrderSpoken(byCountedNoun(withHourForPartOfDay(spans), neighbors));
    }

    /** Gives neighboring values of one type to their slots in the order spoken, because no word tells them apart. */
    List<SlotSpan> inOrderSpoken(List<SlotSpan> unsorted) {
        List<SlotSpan> spans = unsorted.stream()
                .sorted(Comparator.comparingInt(SlotSpan::from))
                .toList();
        var ordered = new ArrayList<SlotSpan>();
        for (int from = 0, to = 1; from < spans.size(); from = to++) {
            while (to < spans.size() && areNeighbors(spans.get(to - 1), spans.get(to))) {
                to++;
            }
            List<SlotSpan> run = spans.subList(from, to);
            List<SlotDefinition> slots =
                    run.size() == 1 ? List.of(run.getFirst().slot()) : slotsFor(run, spans);
            for (int i = 0; i < run.size(); i++) {
                ordered.add(
                        new SlotSpan(slots.get(i), run.get(i).from(), run.get(i).to()));
            }
        }
        return ordered;
    }

    /** In "tomorrow evening I need an alarm at eight", the time is the hour and not the evening. */
    private List<SlotSpan> withHourForPartOfDay(List<SlotSpan> spans) {
        String time = BuiltInType.TIME.slotType();
        Predicate<SlotSpan> isPartOfDay = span -> span.slot().type().equals(time)
                && sentence.value(time, span.from(), span.to())
                        .filter(KnownSlotValue::isPartOfDay)
                        .isPresent();
        List<SlotSpan> others = spans.stream()
                .filter(span -> !span.slot().type().equals(time) && !isHourAsNumber(span))
                .toList();
        Optional<KnownSlotValue> hour = sentence.values(time)
                .filter(value -> !value.doubtful() && !value.isPartOfDay())
                .filter(value -> others.stream().noneMatch(span -> value.overlaps(span.from(), span.to())))
                .findFirst();
        if (hour.isEmpty() || spans.stream().noneMatch(isPartOfDay)) {
            return spans;
        }
        var span = new SlotSpan(
                spans.stream().filter(isPartOfDay).findFirst().orElseThrow().slot(),
                hour.get().from(),
                hour.get().to());
        var assigned = new SlotSpan(slotsFor(List.of(span), others).getFirst(), span.from(), span.to());
        return Stream.concat(others.stream(), Stream.of(assigned)).toList();
    }

    private boolean isHourAsNumber(SlotSpan span) {
        return span.slot().type().equals(BuiltInType.NUMBER.slotType())
                && sentence.values(BuiltInType.TIME.slotType())
                        .anyMatch(time -> !time.doubtful() && time.from() < span.from() && time.to() == span.to());
    }

    /** In "six adults and two children", each number goes to the slot that its noun follows in the samples. */
    private List<SlotSpan> byCountedNoun(List<SlotSpan> spans, SlotNeighborWords neighbors) {
        String number = BuiltInType.NUMBER.slotType();
        List<SlotDefinition> slots = intent.slots().stream()
                .filter(slot -> slot.type().equals(number))
                .toList();
        var assigned = new ArrayList<>(spans);
        int end = 0;
        for (KnownSlotValue value : sentence.values(number).toList()) {
            if (slots.size() < 2
                    || value.from() < end
                    || value.to() == sentence.size()
                    || language.isFunctionWord(sentence.utterance().form(value.to()))) {
                continue;
            }
            end = value.to();
            List<SlotDefinition> named = slots.stream()
                    .filter(slot -> neighbors.hasUsualWordAfter(slot, sentence, value.to()))
                    .toList();
            if (named.size() == 1) {
                assigned.removeIf(
                        span -> span.slot().equals(named.getFirst()) || value.overlaps(span.from(), span.to()));
                assigned.add(new SlotSpan(named.getFirst(), value.from(), value.to()));
            }
        }
        return assigned;
    }

    private boolean areNeighbors(SlotSpan first, SlotSpan second) {
        TokenizedUtterance utterance = sentence.utterance();
        boolean haveOneWordBetween =
                first.to() + 1 == second.from() && language.isFunctionWord(utterance.form(first.to()));
        return first.slot().type().equals(second.slot().type())
                && !isMarked(second, first.slot())
                && (first.to() == second.from()
                        || language.skip(utterance, first.to(), WordList.CONJUNCTIONS) == second.from()
                        || (first.kind() == SlotTypeKind.FORMATTED && haveOneWordBetween));
    }

    /** The "from" in "to 11 from 9" says which slot the value is for, if the samples never have it before the other slot. */
    private boolean isMarked(SlotSpan span, SlotDefinition other) {
        var neighbors = new SlotNeighborWords(intent, language);
        return IntStream.rangeClosed(span.from(), Math.min(span.from() + 1, span.to() - 1))
                .filter(at ->
                        language.is(WordList.PREPOSITIONS, sentence.utterance().form(at - 1)))
                .anyMatch(at -> neighbors.hasUsualWordBefore(span.slot(), sentence, at)
                        && !neighbors.hasUsualWordBefore(other, sentence, at));
    }

    /** Returns the slots of the run's type that no other span fills, as the shortest sample with enough of them has them. */
    private List<SlotDefinition> slotsFor(List<SlotSpan> run, List<SlotSpan> all) {
        Predicate<SlotDefinition> free =
                slot -> slot.type().equals(run.getFirst().slot().type())
                        && all.stream().noneMatch(span -> span.slot().equals(slot) && !run.contains(span));
        return Stream.concat(
                        intent.samples().stream().map(sample -> SampleUtteranceExtractor.slots(sample, intent)),
                        Stream.of(intent.slots()))
                .map(slots -> slots.stream().filter(free).distinct().toList())
                .filter(slots -> slots.size() >= run.size())
                .min(Comparator.comparingInt(List::size))
                .orElse(run.stream().map(SlotSpan::slot).toList());
    }
}

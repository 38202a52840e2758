package io.antiphon.understanding;

import io.antiphon.interactionmodel.SlotDefinition;
import io.antiphon.understanding.LanguageWordLists.WordList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the value of a slot that every sample has, when the tagger has left that slot empty. */
final class OmittedValueFinder {

    private final CandidateReading reading;
    private final TokenizedUtterance utterance;
    private final SlotNeighborWords neighbors;

    OmittedValueFinder(CandidateReading reading, SlotNeighborWords neighbors) {
        this.reading = reading;
        this.utterance = reading.utterance();
        this.neighbors = neighbors;
    }

    Optional<SlotSpan> find() {
        List<SlotDefinition> omitted = reading.profile().intent().slots().stream()
                .filter(slot -> SlotTypeKind.of(slot.type()) != SlotTypeKind.FORMATTED)
                .filter(slot ->
                        reading.spans().stream().noneMatch(span -> span.slot().equals(slot)))
                .filter(reading.profile()::alwaysHas)
                .toList();
        if (omitted.size() != 1) {
            return Optional.empty();
        }
        SlotDefinition slot = omitted.getFirst();
        return switch (SlotTypeKind.of(slot.type())) {
            case NAME ->
                asOneRun(
                        slot,
                        reading.capitalizedWords().isEmpty() ? reading.unexplainedWords() : reading.capitalizedWords());
            case QUERY -> afterWordsOfSample(slot).or(() -> asOneRun(slot, reading.unexplainedWords()));
            case CUSTOM, FORMATTED -> afterWordsOfSample(slot);
        };
    }

    /** Takes the words after "remind me to", up to the first word that something else explains. */
    private Optional<SlotSpan> afterWordsOfSample(SlotDefinition slot) {
        List<ContentWord> own = reading.otherWords().stream()
                .dropWhile(word -> reading.profile().has(word))
                .takeWhile(word -> !reading.profile().has(word))
                .toList();
        if (own.isEmpty()
                || own.getFirst().from() < 2
                || utterance.isUnspaced(own.getFirst().from())) {
            return Optional.empty();
        }
        int from = own.getFirst().from();
        boolean followsSample = neighbors.hasUsualWordBefore(slot, reading.sentence(), from)
                && !reading.language().is(WordList.ARTICLES, utterance.form(from - 1))
                && utterance.forms(0, from).stream().allMatch(reading.profile()::hasForm);
        int limit = IntStream.range(from + 1, utterance.size())
                .filter(at -> reading.isInSlot(at) || Clause.hasBreakBefore(utterance, at))
                .findFirst()
                .orElse(utterance.size());
        int to = own.stream()
                .mapToInt(ContentWord::to)
                .filter(end -> end <= limit)
                .max()
                .orElse(from);
        return followsSample && to > from ? Optional.of(new SlotSpan(slot, from, to)) : Optional.empty();
    }

    /** Returns the words as a value if they stand together. */
    private static Optional<SlotSpan> asOneRun(SlotDefinition slot, List<ContentWord> words) {
        boolean together = IntStream.range(1, words.size())
                .allMatch(i -> words.get(i - 1).to() == words.get(i).from());
        return words.isEmpty() || !together
                ? Optional.empty()
                : Optional.of(new SlotSpan(
                        slot, words.getFirst().from(), words.getLast().to()));
    }
}

package io.antiphon.understanding;

import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.interactionmodel.SlotDefinition;
import io.antiphon.understanding.LanguageWordLists.WordList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Checks that a reading accounts for every number, date, time and duration in the request. A value that was read only in
 * part is removed, so that the user is asked for it.
 */
final class LeftoverValueChecker {

    /** How many function words may stand between two parts of one value, as in "the day after the 3rd". */
    private static final int LONGEST_GAP = 2;

    private final CandidateReading reading;
    private final TokenizedUtterance utterance;
    private final LanguageWordLists language;
    private final List<SlotSpan> spans;

    private LeftoverValueChecker(CandidateReading reading) {
        this.reading = reading;
        this.utterance = reading.utterance();
        this.language = reading.language();
        this.spans = new ArrayList<>(reading.spans());
    }

    /** Returns the slot spans that can be trusted, or empty if a value is left over that the intent cannot honor. */
    static Optional<List<SlotSpan>> check(CandidateReading reading) {
        var checker = new LeftoverValueChecker(reading);
        checker.completeValues();
        checker.fillEmptySlots();
        List<KnownSlotValue> leftovers = checker.leftovers();
        if (leftovers.stream().anyMatch(checker::changesRequest)
                && !reading.profile().hasLiteralQuantities()) {
            return Optional.empty();
        }
        return Optional.of(checker.wholeValues(leftovers));
    }

    /** Returns the slot spans that can be trusted, whatever else is left over. */
    static List<SlotSpan> withoutPartialValues(CandidateReading reading) {
        var checker = new LeftoverValueChecker(reading);
        checker.completeValues();
        return checker.wholeValues(checker.leftovers());
    }

    private List<SlotSpan> wholeValues(List<KnownSlotValue> leftovers) {
        return spans.stream()
                .filter(span -> !isIncomplete(span, leftovers) && !hasRival(span, leftovers))
                .toList();
    }

    /** Widens each span to the longest value of its type that contains it. */
    private void completeValues() {
        spans.replaceAll(span -> reading.sentence()
                .values(span.slot().type())
                .filter(value -> value.formatted() != null && !value.doubtful())
                .filter(value -> value.from() <= span.from() && value.to() >= span.to())
                .filter(value -> spans.stream()
                        .noneMatch(other -> !other.equals(span) && value.overlaps(other.from(), other.to())))
                .max(Comparator.comparingInt(value -> value.to() - value.from()))
                .map(value -> span.withWords(value.from(), value.to()))
                .orElse(span));
    }

    private static boolean isTime(SlotSpan span) {
        return span.slot().type().equals(BuiltInType.TIME.slotType());
    }

    /** Gives a leftover value to the only empty slot of its type. */
    private void fillEmptySlots() {
        for (KnownSlotValue value : leftovers()) {
            List<SlotDefinition> empty = reading.profile().intent().slots().stream()
                    .filter(slot -> slot.type().equals(value.type()))
                    .filter(slot -> spans.stream().noneMatch(span -> span.slot().equals(slot)))
                    .toList();
            boolean repeatsTime = value.isPartOfDay() && spans.stream().anyMatch(LeftoverValueChecker::isTime);
            if (empty.size() == 1 && !value.is(BuiltInType.NUMBER) && !repeatsTime && isFree(value)) {
                spans.add(new SlotSpan(empty.getFirst(), value.from(), value.to()));
            }
        }
        List<SlotSpan> ordered =
                new SlotAssigner(reading.profile().intent(), reading.sentence(), language).inOrderSpoken(spans);
        spans.clear();
        spans.addAll(ordered);
    }

    /** Returns the longest values of the request that no slot has taken and no sample contains. */
    private List<KnownSlotValue> leftovers() {
        List<Clause> request = reading.requestClauses();
        BitSet remarks = language.wordsIn(utterance, WordList.POLITE_REQUESTS, WordList.COURTESIES, WordList.IDIOMS);
        List<KnownSlotValue> free = Stream.concat(
                        reading.sentence().sureValuesAndQuantities().stream(), countsOfSampleWords())
                .filter(value -> request.stream().anyMatch(clause -> clause.contains(value.from())))
                .filter(value -> isFree(value) && hasOwnMeaning(value) && !remarks.get(value.to() - 1))
                .toList();
        return free.stream()
                .filter(value -> free.stream()
                        .noneMatch(other ->
                                value.liesIn(other.from(), other.to()) && !other.liesIn(value.from(), value.to())))
                .toList();
    }

    /** The Italian "sei" is doubtful as a number, but not in "sei adulti" if a sample has "{count} adulti". */
    private Stream<KnownSlotValue> countsOfSampleWords() {
        return reading.sentence()
                .values(BuiltInType.NUMBER.slotType())
                .filter(number -> number.doubtful() && !language.is(WordList.ARTICLES, utterance.form(number.from())))
                .filter(number -> reading.sharedWords().stream().anyMatch(word -> word.from() == number.to()));
    }

    private boolean isFree(KnownSlotValue value) {
        return spans.stream().noneMatch(span -> value.overlaps(span.from(), span.to()));
    }

    /** "Now", "the big one" and the "three" of a sample "channel three" add nothing to a request. */
    private boolean hasOwnMeaning(KnownSlotValue value) {
        List<String> own = utterance.forms(value.from(), value.to()).stream()
                .filter(form ->
                        !language.isFunctionWord(form) && !reading.profile().hasForm(form))
                .toList();
        return !own.isEmpty()
                && !(own.size() == 1 && language.is(WordList.VAGUE, own.getFirst()))
                && !"PRESENT_REF".equals(value.formatted());
    }

    private boolean changesRequest(KnownSlotValue leftover) {
        IntentProfile profile = reading.profile();
        boolean repeatsType = spans.stream().anyMatch(span -> span.slot().type().equals(leftover.type()));
        if (repeatsType) {

            return spans.stream()
                    .anyMatch(span -> span.slot().type().equals(leftover.type()) && isSeparateRequest(span, leftover));
        }
        if (followsConjunction(leftover)
                && !profile.answersQuestions()
                && !profile.hasSlotOfType(leftover.type())
                && !leftover.isPartOfDay()) {
            return true;
        }
        if (leftover.formatted() == null || leftover.isPartOfDay() || profile.hasSlotOfType(leftover.type())) {
            return false;
        }
        if (leftover.is(BuiltInType.DATE)) {
            return profile.changesSomething() && (spans.isEmpty() || profile.destroys());
        }
        if (leftover.is(BuiltInType.TIME) || leftover.is(BuiltInType.DURATION)) {
            return profile.changesSomething() && spans.stream().noneMatch(span -> isPartOf(span, leftover));
        }
        // One of something is what a request means anyway.
        if (leftover.formatted().equals("1")) {
            return false;
        }
        boolean readsNumbers = spans.stream().anyMatch(span -> span.kind() == SlotTypeKind.FORMATTED);
        return (spans.isEmpty() || (profile.changesSomething() && !readsNumbers))
                && !reading.form(true).asks();
    }

    /** "30 push-ups and 20 minutes of rope" goes on with something that the intent has no place for. */
    private boolean followsConjunction(KnownSlotValue leftover) {
        return language.phrases(WordList.CONJUNCTIONS).skipBack(utterance, leftover.from()) < leftover.from()
                && spans.stream().anyMatch(span -> span.to() < leftover.from());
    }

    /** "Wake me at 6 and at 7" is two requests, and so is "kitchen on, basement off". */
    private boolean isSeparateRequest(SlotSpan span, KnownSlotValue other) {
        if (other.isPartOfDay()
                || span.slot().multipleValues()
                || utterance.key(span.from(), span.to()).equals(utterance.key(other.from(), other.to()))) {
            return false;
        }
        return IntStream.rangeClosed(Math.min(span.to(), other.to()), Math.max(span.from(), other.from()))
                .anyMatch(at -> language.phrases(WordList.CONJUNCTIONS).startsAt(utterance, at)
                        || (other.formatted() == null && Clause.hasBreakBefore(utterance, at)));
    }

    /** Whether the request has a second, different value for the slot. */
    private boolean hasRival(SlotSpan span, List<KnownSlotValue> leftovers) {
        Optional<String> own = reading.sentence()
                .value(span.slot().type(), span.from(), span.to())
                .map(KnownSlotValue::formatted);
        return own.isPresent()
                && !span.slot().multipleValues()
                && leftovers.stream()
                        .anyMatch(other -> other.type().equals(span.slot().type())
                                && !other.isPartOfDay()
                                && !own.get().equals(other.formatted()));
    }

    private boolean isIncomplete(SlotSpan span, List<KnownSlotValue> leftovers) {
        return span.kind() == SlotTypeKind.FORMATTED
                && (leftovers.stream().anyMatch(leftover -> isPartOf(span, leftover))
                        || hasValueWordBeside(span)
                        || cutsThroughValue(span)
                        || isContinuedByUnknownWord(span)
                        || hasOtherUnit(span));
    }

    /** A number beside any value, or a duration beside a date or a time, is a part of that value. */
    private boolean isPartOf(SlotSpan span, KnownSlotValue leftover) {
        boolean isNumber = span.slot().type().equals(BuiltInType.NUMBER.slotType());
        return span.kind() == SlotTypeKind.FORMATTED
                && (leftover.is(BuiltInType.NUMBER)
                        || (leftover.is(BuiltInType.DURATION) && !isNumber && !hasOwnPreposition(leftover)))
                && areNeighbors(span, leftover.from(), leftover.to());
    }

    private boolean hasOwnPreposition(KnownSlotValue value) {
        return language.phrases(WordList.PREPOSITIONS).startsAt(utterance, value.from());
    }

    private boolean hasValueWordBeside(SlotSpan span) {
        BitSet words = language.wordsIn(utterance, WordList.VALUE_WORDS);
        words.andNot(SlotSpan.words(spans));
        leftovers().forEach(leftover -> words.clear(leftover.from(), leftover.to()));
        return words.stream()
                .anyMatch(at -> !reading.profile().hasForm(utterance.form(at)) && areNeighbors(span, at, at + 1));
    }

    /** "The Monday of Pentecost" is not this Monday, and "un racimo" is not the number one, even if no grammar knows the rest. */
    private boolean isContinuedByUnknownWord(SlotSpan span) {
        boolean isDate = span.slot().type().equals(BuiltInType.DATE.slotType());
        boolean isArticle = span.to() - span.from() == 1 && language.is(WordList.ARTICLES, utterance.form(span.from()));
        return reading.unexplainedWords().stream()
                .filter(word -> word.from() >= span.to() && areNeighbors(span, word.from(), word.to()))
                .anyMatch(word -> isArticle
                        ? word.from() == span.to()
                        : isDate
                                && utterance.isCapitalized(word.from())
                                && reading.unexplainedWords().size() == 1
                                && (word.from() == span.to()
                                        || language.skip(utterance, span.to(), WordList.OF) > span.to()));
    }

    /** "Two kilos" must not fill the slot of the sample "{amount} grams". */
    private boolean hasOtherUnit(SlotSpan span) {
        PhraseSet units = language.phrases(WordList.UNITS);
        int end = units.skip(utterance, span.to());
        if (end == span.to() || !reading.profile().samplesHave(units)) {
            return false;
        }
        String unit = utterance.key(span.to(), end);
        return !reading.profile().hasWordStartingWith(unit)
                && reading.sharedWords().stream().noneMatch(word -> word.from() == span.to());
    }

    /** "Two" is not a count in "for two hours", unless the samples have the word "hours". */
    private boolean cutsThroughValue(SlotSpan span) {
        BitSet taken = SlotSpan.words(spans);
        return reading.sentence().quantities().stream()
                .filter(value -> !value.doubtful() && value.overlaps(span.from(), span.to()) && !value.isPartOfDay())
                .filter(value -> span.slot().type().equals(BuiltInType.NUMBER.slotType())
                        || value.type().equals(span.slot().type()))
                .anyMatch(value -> reading.otherWords().stream()
                        .anyMatch(word -> word.liesIn(value.from(), value.to())
                                && !taken.get(word.from())
                                && !reading.profile().has(word)
                                && !isInPartOfDay(word)));
    }

    private boolean isInPartOfDay(ContentWord word) {
        return reading.sentence().quantities().stream()
                .anyMatch(value -> value.isPartOfDay() && word.liesIn(value.from(), value.to()));
    }

    private boolean areNeighbors(SlotSpan span, int from, int to) {
        int gapFrom = Math.min(span.to(), to);
        int gapTo = Math.max(span.from(), from);
        return gapTo - gapFrom <= LONGEST_GAP
                && IntStream.range(gapFrom, gapTo).allMatch(at -> language.isFunctionWord(utterance.form(at)))
                && IntStream.rangeClosed(gapFrom, gapTo).noneMatch(at -> Clause.hasBreakBefore(utterance, at));
    }
}

package io.antiphon.understanding;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import io.antiphon.understanding.LanguageWordLists.WordList;

/** Finds the edges of a person's name, for which no list exists, from its capitals or its script. */
final class PersonNameCorrector {

    private static final int LONGEST_HIRAGANA_NAME = 4;

    private final IntentProfile profile;
    private final UtteranceWithSlotValues sentence;
    private final TokenizedUtterance utterance;
    private final LanguageWordLists language;
    private final List<SlotSpan> spans;

    PersonNameCorrector(IntentProfile profile, UtteranceWithSlotValues sentence, LanguageWordLists language, List<SlotSpan> spans) {
        this.profile = profile;
        this.sentence = sentence;
        this.utterance = sentence.utterance();
        this.language = language;
        this.spans = spans;
    }

    /** Returns the span with corrected edges, or empty if its words are not one name. */
    Optional<SlotSpan> correct(SlotSpan span) {
        if (utterance.isUnspaced(span.from())) {
            return Optional.of(isHiragana(span.from()) ? wholeHiraganaName(span) : span);
        }
        int[] capitalized = IntStream.range(span.from(), span.to()).filter(utterance::isCapitalized).toArray();
        SlotSpan name = capitalized.length == 0 || utterance.isJoined(capitalized[0])
                ? span
                : withFollowingCapitals(span.withWords(capitalized[0], capitalized[capitalized.length - 1] + 1));
        boolean hasBreak = IntStream.range(name.from() + 1, name.to()).anyMatch(at -> Clause.hasBreakBefore(utterance, at));
        return hasBreak || hasTwoNames(name) ? Optional.empty() : Optional.of(name);
    }

    private SlotSpan withFollowingCapitals(SlotSpan span) {
        int to = span.to();
        while (to < utterance.size() && utterance.isCapitalized(to) && !Clause.hasBreakBefore(utterance, to) && isFree(to)) {
            to++;
        }
        return span.withWords(span.from(), to);
    }

    /** The letters of a name such as "ほのか" look like particles. Only the last one before the next word is a particle. */
    private SlotSpan wholeHiraganaName(SlotSpan span) {
        boolean followsLoneParticle = span.from() > 0 && isHiragana(span.from() - 1) && (span.from() == 1 || Clause.hasBreakBefore(utterance, span.from() - 1));
        int from = followsLoneParticle ? span.from() - 1 : span.from();
        int end = span.to();
        while (end < utterance.size() && isHiragana(end) && !language.phrases(WordList.COURTESIES).startsAt(utterance, end)) {
            end++;
        }
        boolean isTooShort = span.to() - from < 2 && end - 1 - from <= LONGEST_HIRAGANA_NAME;
        return span.withWords(from, isTooShort ? Math.max(span.to(), end - 1) : span.to());
    }

    /** "Anna to Tom" is not one name if the intent has an empty slot for a second name. */
    private boolean hasTwoNames(SlotSpan span) {
        long empty = profile.intent().slots().stream()
                .filter(slot -> slot.type().equals(span.slot().type()) && spans.stream().noneMatch(each -> each.slot().equals(slot)))
                .count();
        return empty > 0
                && IntStream.range(span.from() + 1, span.to() - 1)
                        .anyMatch(at -> language.is(WordList.PREPOSITIONS, utterance.form(at)) && !language.is(WordList.OF, utterance.form(at)));
    }

    
    private boolean isFree(int at) {
        return !profile.hasForm(utterance.form(at))
                && spans.stream().noneMatch(span -> span.covers(at))
                && sentence.sureValuesAndQuantities().stream().noneMatch(value -> value.overlaps(at, at + 1));
    }

    private boolean isHiragana(int at) {
        return utterance.words().get(at).isHiragana();
    }
}

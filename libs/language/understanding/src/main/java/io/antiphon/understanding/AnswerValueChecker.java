package io.antiphon.understanding;

import static java.util.Objects.requireNonNull;

import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.understanding.LanguageWordLists.WordList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Removes the values that an answer only seems to give, such as the "one" of "hold on one sec". */
final class AnswerValueChecker {

    private final IntentDefinition intent;
    private final DialogQuestion question;
    private final UtteranceWithSlotValues sentence;
    private final TokenizedUtterance utterance;
    private final SkillVocabulary vocabulary;
    private final LanguageWordLists language;

    AnswerValueChecker(
            IntentDefinition intent,
            DialogQuestion question,
            UtteranceWithSlotValues sentence,
            SkillVocabulary vocabulary) {
        this.intent = intent;
        this.question = question;
        this.sentence = sentence;
        this.utterance = sentence.utterance();
        this.vocabulary = vocabulary;
        this.language = vocabulary.language();
    }

    List<SlotSpan> check(List<SlotSpan> spans) {
        if (spans.stream().allMatch(span -> span.kind() == SlotTypeKind.QUERY)) {
            return spans;
        }
        var reading = new CandidateReading(intent, spans, sentence, vocabulary);
        BitSet idioms = language.wordsIn(utterance, WordList.IDIOMS);
        List<SlotSpan> whole = LeftoverValueChecker.withoutPartialValues(reading);
        return whole.stream()
                .filter(span -> span.kind() == SlotTypeKind.QUERY
                        || !(idioms.get(span.from()) || isExcepted(span) || isStray(span, reading)))
                .toList();
    }

    /** Adds up "two adults and one child". Returns empty unless the answer has several numbers that each count people. */
    Optional<String> sumOfPersons() {
        List<KnownSlotValue> numbers = new ArrayList<>();
        for (KnownSlotValue value :
                sentence.values(BuiltInType.NUMBER.slotType()).toList()) {
            if (numbers.isEmpty() || numbers.getLast().to() <= value.from()) {
                numbers.add(value);
            }
        }
        PhraseSet persons = language.phrases(WordList.PERSONS);
        long groups = IntStream.range(0, utterance.size())
                .filter(at -> persons.startsAt(utterance, at))
                .count();
        if (numbers.size() < 2
                || language.hasNegationOrDoubt(utterance)
                || !numbers.stream().allMatch(this::countsPersons)) {
            return Optional.empty();
        }
        return groups > numbers.size()
                ? Optional.empty()
                : numbers.stream()
                        .map(number -> new BigDecimal(requireNonNull(number.formatted())))
                        .reduce(BigDecimal::add)
                        .map(BigDecimal::toPlainString);
    }

    private boolean countsPersons(KnownSlotValue number) {
        PhraseSet persons = language.phrases(WordList.PERSONS);
        int beforeParticle = number.from() > 0 && language.isFunctionWord(utterance.form(number.from() - 1))
                ? number.from() - 1
                : number.from();
        return persons.startsAt(utterance, number.to())
                || (beforeParticle > 0
                        && utterance.isUnspaced(beforeParticle - 1)
                        && persons.skipBack(utterance, beforeParticle) < beforeParticle);
    }

    /** "Any day but Friday" and "金曜日以外" name the one value that the user does not want. */
    private boolean isExcepted(SlotSpan span) {
        BitSet exceptions = language.wordsIn(utterance, WordList.EXCEPTIONS);
        if (utterance.isUnspaced(span.to() - 1)) {
            return exceptions.get(span.to());
        }
        return exceptions.previousSetBit(span.to() - 1) >= 0;
    }

    /**
     * Whether the value is only a word in a remark about something else. A doubtful value needs a sentence with no other topic,
     * and so does a value that would replace one that the user has already given.
     */
    private boolean isStray(SlotSpan span, CandidateReading reading) {
        boolean doubtful = sentence.value(span.slot().type(), span.from(), span.to())
                .filter(KnownSlotValue::doubtful)
                .isPresent();
        boolean replaces = question.intent().value(span.slot().name()).isPresent()
                && !span.slot().name().equals(question.slot());
        boolean introduced = language.phrases(WordList.LEAD_INS).occurIn(utterance);
        int unexplained = reading.unexplainedWords().size();
        return !introduced
                && ((doubtful && unexplained > 1)
                        || (replaces && unexplained > (doubtful || question.slot() != null ? 0 : 1)));
    }
}

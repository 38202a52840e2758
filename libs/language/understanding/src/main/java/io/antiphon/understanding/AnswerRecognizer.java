package io.antiphon.understanding;

import static java.util.Objects.requireNonNull;

import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.conversation.Confirmation;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Slot;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.InteractionModel;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides what a sentence means when a question is pending: an answer, another request, or neither. */
final class AnswerRecognizer {

    /** The minimum confidence at which a paraphrase of another intent counts as a change of topic. */
    private static final double TOPIC_CHANGE_CONFIDENCE = 0.6;
    /** The minimum confidence for a paraphrase that shares no distinctive word with the other intent's samples. */
    private static final double TOPIC_CHANGE_CONFIDENCE_WITHOUT_CUE = 0.8;
    /** An answer with fewer words than this is likely to be a name, not a paraphrase of another intent. */
    private static final int SHORTEST_PARAPHRASE = 3;

    private record QuestionKey(String intent, @Nullable String slot) {}

    private final InteractionModel model;
    private final SkillVocabulary vocabulary;
    private final LanguageWordLists language;
    private final IntentRecognizer intentRecognizer;
    private final SlotFinder finder;
    private final Map<QuestionKey, AnswerSlotFinder> byTopic = new ConcurrentHashMap<>();

    AnswerRecognizer(
            InteractionModel model, SkillVocabulary vocabulary, IntentRecognizer intentRecognizer, SlotFinder finder) {
        this.model = model;
        this.vocabulary = vocabulary;
        this.language = vocabulary.language();
        this.intentRecognizer = intentRecognizer;
        this.finder = finder;
    }

    InterpretedAnswer recognize(DialogQuestion question, UtteranceWithSlotValues said, UnderstandingContext context) {
        if (said.isTooLongToCheck()
                && (question.yesOrNo() || !slotFinderFor(question).asksFor(SlotTypeKind.QUERY))) {
            return new InterpretedAnswer.Unclear();
        }
        UtteranceWithSlotValues sentence = withCorrections(question, said, context);
        if (sentence.size() == 0) {
            return new InterpretedAnswer.Unclear();
        }
        if (question.yesOrNo() && language.isAside(sentence.utterance())) {
            return new InterpretedAnswer.Unclear();
        }
        return question.yesOrNo()
                ? recognizeConfirmation(question, sentence, context)
                : recognizeSlotAnswer(question, sentence, context);
    }

    InterpretedAnswer recognizeCorrection(
            DialogQuestion question, UtteranceWithSlotValues sentence, UnderstandingContext context) {
        UtteranceWithSlotValues rest =
                textAfterPrefix(YesNoPrefix.of(sentence.utterance(), language), sentence, context);
        if (rest.size() == 0 || rest.isTooLongToCheck() || language.isAside(rest.utterance())) {
            return new InterpretedAnswer.Unclear();
        }
        AnswerSlotFinder slots = slotFinderFor(question);
        boolean introduced =
                language.phrases(LanguageWordLists.WordList.LEAD_INS).occurIn(rest.utterance());
        List<SlotSpan> spans = slots.find(rest, introduced && slots.asksFor(SlotTypeKind.NAME));
        return !spans.isEmpty()
                        && hasNoNewContent(
                                rest,
                                spans,
                                slots.intent(),
                                LanguageWordLists.WordList.LEAD_INS,
                                LanguageWordLists.WordList.OPENERS)
                ? new InterpretedAnswer.Given(Confirmation.NONE, toSlots(spans, rest))
                : new InterpretedAnswer.Unclear();
    }

    /** Reads "four, no, five" as "five". A dictated text and the "no" that answers a yes-or-no question are left alone. */
    private UtteranceWithSlotValues withCorrections(
            DialogQuestion question, UtteranceWithSlotValues sentence, UnderstandingContext context) {
        return slotFinderFor(question).asksFor(SlotTypeKind.QUERY)
                        || YesNoPrefix.of(sentence.utterance(), language).end() > 0
                ? sentence
                : SelfCorrectionRewriter.rewrite(sentence, vocabulary)
                        .map(text -> vocabulary.analyze(text, context))
                        .orElse(sentence);
    }

    private InterpretedAnswer recognizeSlotAnswer(
            DialogQuestion question, UtteranceWithSlotValues sentence, UnderstandingContext context) {
        AnswerSlotFinder slots = slotFinderFor(question);
        Optional<List<SlotSpan>> exact = slots.findExact(sentence);
        if (exact.isPresent()) {
            return new InterpretedAnswer.Given(Confirmation.NONE, toSlots(exact.get(), sentence));
        }
        boolean anyText = slots.asksFor(SlotTypeKind.QUERY);
        if (!anyText && language.isAside(sentence.utterance())) {
            return new InterpretedAnswer.Unclear();
        }
        Optional<UnderstandingResult> other = findOtherRequest(slots, sentence, context);
        if (other.isPresent()) {
            return new InterpretedAnswer.OtherRequest(other.get());
        }
        YesNoPrefix prefix =
                anyText ? new YesNoPrefix(Confirmation.NONE, 0) : YesNoPrefix.of(sentence.utterance(), language);
        UtteranceWithSlotValues rest = textAfterPrefix(prefix, sentence, context);
        var checker = new AnswerValueChecker(slots.intent(), question, rest, vocabulary);
        List<Slot> given = checker.sumOfPersons()
                .filter(sum -> slots.asksFor(BuiltInType.NUMBER))
                .map(sum -> List.of(Slot.of(requireNonNull(question.slot()), sum)))
                .orElseGet(() ->
                        toSlots(checker.check(slots.find(rest, prefix.verdict() != Confirmation.DENIED)), rest));
        if (given.isEmpty() && rest.size() > 0) {
            // In "no cheese", the word "no" may itself be a value that the slot type lists.
            given = toSlots(prefixAsValue(question, slots.intent(), sentence, rest), sentence);
        }
        if (given.isEmpty()) {
            return prefix.verdict() == Confirmation.DENIED
                    ? new InterpretedAnswer.OtherRequest(new UnderstandingResult(Intent.of(Intent.NO), 1))
                    : new InterpretedAnswer.Unclear();
        }
        return new InterpretedAnswer.Given(Confirmation.NONE, given);
    }

    private List<SlotSpan> prefixAsValue(
            DialogQuestion question,
            IntentDefinition intent,
            UtteranceWithSlotValues sentence,
            UtteranceWithSlotValues rest) {
        return Optional.ofNullable(question.slot())
                .flatMap(intent::slot)
                .filter(slot -> rest.utterance().key().equalsIgnoreCase(slot.name())
                        || hasNoNewContent(rest, List.of(), intent))
                .flatMap(slot -> sentence.value(slot.type(), 0, sentence.size() - rest.size())
                        .map(value -> new SlotSpan(slot, 0, value.to())))
                .stream()
                .toList();
    }

    private InterpretedAnswer recognizeConfirmation(
            DialogQuestion question, UtteranceWithSlotValues sentence, UnderstandingContext context) {
        AnswerSlotFinder slots = slotFinderFor(question);
        YesNoPrefix prefix = YesNoPrefix.of(sentence.utterance(), language);
        Confirmation verdict = prefix.verdict();
        UtteranceWithSlotValues rest = textAfterPrefix(prefix, sentence, context);
        if (rest.size() == 0) {
            return verdict == Confirmation.NONE
                    ? new InterpretedAnswer.Unclear()
                    : new InterpretedAnswer.Given(verdict, List.of());
        }
        Optional<UnderstandingResult> other =
                findOtherRequest(slots, rest, context).filter(found -> !found.is(Intent.YES) && !found.is(Intent.NO));
        if (other.isPresent()) {
            return new InterpretedAnswer.OtherRequest(other.get());
        }
        // "No, Robert" corrects a name. An unlisted value of a custom type needs a lead-in such as "make it".
        boolean introduced =
                language.phrases(LanguageWordLists.WordList.LEAD_INS).occurIn(rest.utterance());
        List<SlotSpan> found = slots.find(
                rest,
                verdict == Confirmation.DENIED
                        && !hasNoNewContent(rest, List.of(), slots.intent())
                        && !slots.asksFor(SlotTypeKind.QUERY)
                        && (introduced || slots.asksFor(SlotTypeKind.NAME)));
        List<SlotSpan> spans = new AnswerValueChecker(slots.intent(), question, rest, vocabulary).check(found);
        List<Slot> corrections = toSlots(spans, rest).stream()
                .filter(slot -> !isCurrent(slot, question.intent()))
                .toList();
        if (!corrections.isEmpty()) {
            return new InterpretedAnswer.Given(verdict, corrections);
        }
        if (verdict == Confirmation.DENIED) {
            return new InterpretedAnswer.Given(verdict, List.of());
        }
        return verdictOf(verdict, rest, spans, slots.intent());
    }

    /**
     * Interprets the sentence as a yes or a no. The result is unclear if the sentence adds new information or expresses
     * doubt.
     */
    private InterpretedAnswer verdictOf(
            Confirmation particles, UtteranceWithSlotValues rest, List<SlotSpan> spans, IntentDefinition intent) {
        TokenizedUtterance words = rest.utterance();
        if (!hasNoNewContent(rest, spans, intent)
                || language.phrases(LanguageWordLists.WordList.DOUBTS).occurIn(words)) {
            return new InterpretedAnswer.Unclear();
        }
        if (language.phrases(LanguageWordLists.WordList.NEGATIONS).occurIn(words)) {
            return particles == Confirmation.NONE
                    ? new InterpretedAnswer.Given(Confirmation.DENIED, List.of())
                    : new InterpretedAnswer.Unclear();
        }
        boolean agrees = particles == Confirmation.CONFIRMED
                || (language.phrases(LanguageWordLists.WordList.AGREEMENTS).occurIn(words)
                        && !words.text().contains("?"));
        return agrees
                ? new InterpretedAnswer.Given(Confirmation.CONFIRMED, List.of())
                : new InterpretedAnswer.Unclear();
    }

    /** Whether the sentence adds no new information, as in "that's the one" and "that is not right". */
    private boolean hasNoNewContent(
            UtteranceWithSlotValues sentence,
            List<SlotSpan> spans,
            IntentDefinition intent,
            LanguageWordLists.WordList... alsoEmpty) {
        TokenizedUtterance words = sentence.utterance();
        for (int at = 0; at < words.size(); ) {
            int word = at;
            String form = words.form(at);
            boolean familiar = language.isFunctionWord(form)
                    || vocabulary.intentsWith(form).contains(intent.name())
                    || spans.stream().anyMatch(span -> span.covers(word))
                    || sentence.sureValues()
                            .anyMatch(value ->
                                    value.from() <= word && word < value.to() && language.hasNegationOrDoubt(words));
            at = Stream.concat(
                            Stream.of(alsoEmpty).map(language::phrases),
                            Stream.of(
                                    language.phrases(LanguageWordLists.WordList.AGREEMENTS),
                                    language.phrases(LanguageWordLists.WordList.COURTESIES),
                                    language.standardIntentPhrases(Intent.YES),
                                    language.standardIntentPhrases(Intent.NO)))
                    .mapToInt(phrases -> phrases.skip(words, word))
                    .reduce(familiar ? at + 1 : at, Math::max);
            if (at == word) {
                return false;
            }
        }
        return true;
    }

    private Optional<UnderstandingResult> findOtherRequest(
            AnswerSlotFinder slots, UtteranceWithSlotValues sentence, UnderstandingContext context) {
        return intentRecognizer
                .matchStandardPhrase(sentence)
                .or(() -> Optional.of(intentRecognizer.recognize(sentence, context, true))
                        .filter(found ->
                                !found.isFallback() && !found.is(slots.intent().name()))
                        .filter(found ->
                                intentRecognizer.isInvocation(sentence) || changesTopic(found, slots, sentence)));
    }

    private boolean changesTopic(UnderstandingResult found, AnswerSlotFinder slots, UtteranceWithSlotValues sentence) {
        if (!(found.input() instanceof Intent other)) {
            return false;
        }
        IntentDefinition own = slots.intent();
        List<KnownSlotValue> values = sentence.sureValues()
                .filter(value ->
                        own.slots().stream().anyMatch(slot -> slot.type().equals(value.type())))
                .toList();
        TokenizedUtterance words = sentence.utterance();
        boolean cue = IntStream.range(0, words.size())
                .filter(i -> values.stream().noneMatch(value -> value.from() <= i && i < value.to()))
                .mapToObj(words::form)
                .filter(form -> !language.isInAnyList(form))
                .map(vocabulary::intentsWith)
                .anyMatch(intents -> intents.contains(other.name()) && !intents.contains(own.name()));
        boolean hasSlots =
                other.slots().values().stream().anyMatch(slot -> !slot.values().isEmpty());
        if (found.confidence() == 1) {
            return cue || (values.isEmpty() && !hasSlots);
        }
        boolean mayBeAValue = slots.asksFor(SlotTypeKind.QUERY)
                || ((slots.asksFor(SlotTypeKind.NAME) || slots.asksFor(SlotTypeKind.CUSTOM))
                        && words.wordCount(0, words.size()) < SHORTEST_PARAPHRASE);
        boolean bringsNothing = values.isEmpty()
                && !hasSlots
                && !language.phrases(LanguageWordLists.WordList.LEAD_INS).occurIn(words);
        return !mayBeAValue
                && (cue
                        ? found.confidence() >= TOPIC_CHANGE_CONFIDENCE
                        : bringsNothing && found.confidence() >= TOPIC_CHANGE_CONFIDENCE_WITHOUT_CUE);
    }

    private UtteranceWithSlotValues textAfterPrefix(
            YesNoPrefix prefix, UtteranceWithSlotValues sentence, UnderstandingContext context) {
        return prefix.end() == 0
                ? sentence
                : vocabulary.analyze(sentence.utterance().textFrom(prefix.end()), context);
    }

    private List<Slot> toSlots(List<SlotSpan> spans, UtteranceWithSlotValues sentence) {
        var values = new SlotValueResolver(vocabulary);
        return spans.stream()
                .map(SlotSpan::slot)
                .distinct()
                .map(slot -> values.slot(slot, spans, sentence))
                .toList();
    }

    private static boolean isCurrent(Slot slot, Intent intent) {
        Function<Slot, List<String>> meaning = each -> each.values().stream()
                .map(value -> value.canonical().toLowerCase(Locale.ROOT))
                .toList();
        Slot current = intent.slots().get(slot.name());
        return current != null && meaning.apply(current).equals(meaning.apply(slot));
    }

    private AnswerSlotFinder slotFinderFor(DialogQuestion question) {
        String name = question.intent().name();
        return byTopic.computeIfAbsent(new QuestionKey(name, question.slot()), questionKey -> {
            IntentDefinition intent = model.intent(name).orElse(new IntentDefinition(name, List.of(), List.of()));
            return new AnswerSlotFinder(
                    intent,
                    Optional.ofNullable(questionKey.slot())
                            .flatMap(intent::slot)
                            .orElse(null),
                    vocabulary,
                    finder);
        });
    }
}

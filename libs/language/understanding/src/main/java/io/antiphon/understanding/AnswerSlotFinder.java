package io.antiphon.understanding;

import io.antiphon.builtintypes.BuiltInType;
import static java.util.Objects.requireNonNull;

import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.SampleUtterance;
import io.antiphon.interactionmodel.SlotDefinition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the slot values in the user's answer to a question about one intent. */
final class AnswerSlotFinder {

    private static final int LONGEST_BARE_VALUE = 6;

    private final IntentDefinition intent;
    private final @Nullable SlotDefinition asked;
    private final SkillVocabulary vocabulary;
    private final LanguageWordLists language;
    private final SlotFinder finder;
    private final SamplePrefixTree samples;

    AnswerSlotFinder(
            IntentDefinition intent, @Nullable SlotDefinition asked, SkillVocabulary vocabulary, SlotFinder finder) {
        this.intent = intent;
        this.asked = asked;
        this.vocabulary = vocabulary;
        this.language = vocabulary.language();
        this.finder = finder;
        this.samples = new SamplePrefixTree(language);
        // The first of several equal samples wins, so the samples of the requested slot are added first.
        Stream.concat(Stream.ofNullable(asked), intent.slots().stream())
                .forEach(slot -> samples.add(intent, slot.samples())
                        .add(
                                intent,
                                List.of(new SampleUtterance(
                                        List.of(new SampleUtterance.SlotRef(slot.name())), "", 0))));
        samples.add(intent, intent.samples());
    }

    IntentDefinition intent() {
        return intent;
    }

    boolean asksFor(BuiltInType type) {
        return asked != null && asked.type().equals(type.slotType());
    }

    boolean asksFor(SlotTypeKind kind) {
        return asked != null && SlotTypeKind.of(asked.type()) == kind;
    }

    /** Returns the slot spans if the sentence matches a sample and has a known value for the requested slot. */
    Optional<List<SlotSpan>> findExact(UtteranceWithSlotValues sentence) {
        return SampleMatcher.findMatches(samples, sentence, language).stream()
                .filter(match -> match.isExact() && hasAsked(match.spans()))
                .findFirst()
                .map(SampleMatch::spans);
    }

    /**
     * Finds the slot spans in an answer.
     *
     * @param bare whether words that nothing else explains are taken as the value of the requested slot
     */
    List<SlotSpan> find(UtteranceWithSlotValues whole, boolean bare) {
        // In "large, not small", "small" is not a value.
        UtteranceWithSlotValues sentence = whole.without(value -> isNegated(whole, value));
        List<SampleMatch> matches = SampleMatcher.findMatches(samples, sentence, language);
        if (bare && asksFor(SlotTypeKind.QUERY)) {
            return asFreeText(sentence, matches);
        }
        Optional<SampleMatch> exact = matches.stream()
                .filter(SampleMatch::isExact)
                .min(Comparator.comparing(match -> !hasAsked(match.spans())));
        if (exact.isPresent()) {
            return exact.get().spans();
        }
        var spans = new ArrayList<>(finder.find(intent, sentence, matches));
        spans.removeIf(span -> whole.values().stream()
                .anyMatch(value -> value.liesIn(span.from(), span.to()) && isNegated(whole, value)));
        // A doubtful or unlisted value for another slot needs a marker word, such as "from". If the user expresses
        // doubt, no such value counts.
        SlotNeighborWords neighbors = finder.tagger(intent).contexts();
        boolean doubting = language.phrases(LanguageWordLists.WordList.DOUBTS).occurIn(sentence.utterance());
        spans.removeIf(span -> sentence.longest(span.slot().type(), span.from(), span.to())
                        .filter(value -> !value.doubtful())
                        .isEmpty()
                && (doubting || (!hasAsked(List.of(span)) && !neighbors.hasMarkerWord(span, sentence))));
        if (asked != null && !hasAsked(spans)) {
            SlotDefinition slot = asked;
            reassignToAskedSlot(slot, spans, sentence)
                    .or(() -> findKnownValue(slot, spans, sentence))
                    .or(() -> bare ? findRemainingWords(slot, spans, sentence) : Optional.empty())
                    .ifPresent(span -> {
                        spans.removeIf(other -> other.from() == span.from());
                        spans.add(span);
                    });
        }
        return spans;
    }

    /** Takes the whole sentence as free text, without the words of a sample that surround it. */
    private List<SlotSpan> asFreeText(UtteranceWithSlotValues sentence, List<SampleMatch> matches) {
        return matches.stream()
                .filter(match -> !match.literal().isEmpty() && hasAsked(match.spans()))
                .findFirst()
                .map(SampleMatch::spans)
                .orElse(List.of(new SlotSpan(requireNonNull(asked), 0, sentence.size())));
    }

    /** After the question "to where?", a city is the destination unless the user says "from". */
    private Optional<SlotSpan> reassignToAskedSlot(
            SlotDefinition slot, List<SlotSpan> spans, UtteranceWithSlotValues sentence) {
        SlotNeighborWords neighbors = finder.tagger(intent).contexts();
        return spans.stream()
                .filter(span -> span.slot().type().equals(slot.type())
                        || sentence.value(slot.type(), span.from(), span.to()).isPresent())
                .filter(span -> !neighbors.hasMarkerWord(span, sentence)
                        || neighbors.hasMarkerWord(new SlotSpan(slot, span.from(), span.to()), sentence))
                .findFirst()
                .map(span -> new SlotSpan(slot, span.from(), span.to()));
    }

    /** A value of the requested type counts even if it is doubtful, such as "seven" for a time. */
    private Optional<SlotSpan> findKnownValue(
            SlotDefinition slot, List<SlotSpan> spans, UtteranceWithSlotValues sentence) {

        return sentence.values(slot.type())
                .filter(value -> spans.stream().noneMatch(span -> span.from() < value.to() && value.from() < span.to()))
                .filter(value -> !value.doubtful()
                        || value.to() == sentence.size()
                        || (value.formatted() != null
                                && !language.isFunctionWord(sentence.utterance().form(value.from()))))
                .min(Comparator.comparing(KnownSlotValue::doubtful))
                .map(value -> new SlotSpan(slot, value.from(), value.to()))
                .map(span -> new MultipleValueParser(sentence, language)
                        .extend(List.of(span), vocabulary::isNovel)
                        .getFirst());
    }

    /**
     * Returns the first run of words that is not another slot's value, without padding such as "let's say" and
     * "please".
     */
    private Optional<SlotSpan> findRemainingWords(
            SlotDefinition slot, List<SlotSpan> spans, UtteranceWithSlotValues sentence) {
        TokenizedUtterance utterance = sentence.utterance();
        SlotTypeKind kind = SlotTypeKind.of(slot.type());
        // A single function word can be a name, such as Will or May.
        if (kind == SlotTypeKind.NAME
                && sentence.size() == 1
                && spans.isEmpty()
                && !language.hasNegationOrDoubt(utterance)
                && YesNoPrefix.of(utterance, language).end() == 0
                && !language.namesAStandardIntent(utterance)) {
            return Optional.of(new SlotSpan(slot, 0, 1));
        }
        if (kind == SlotTypeKind.FORMATTED
                || language.hasNegationOrDoubt(utterance)
                || language.namesAStandardIntent(utterance)) {
            return Optional.empty();
        }
        IntPredicate taken = i -> spans.stream().anyMatch(span -> span.covers(i));
        int from = 0;
        while (from < sentence.size() && (taken.test(from) || skipPadding(utterance, from) > from)) {
            from = Math.max(from + 1, skipPadding(utterance, from));
        }
        int to = from;
        for (int i = from; i < sentence.size() && !taken.test(i); i = Math.max(i + 1, skipPadding(utterance, i))) {
            to = skipPadding(utterance, i) == i ? i + 1 : to;
        }
        boolean usable = to > from && (slot.multipleValues() || utterance.wordCount(from, to) <= LONGEST_BARE_VALUE);
        return usable ? Optional.of(new SlotSpan(slot, from, to)) : Optional.empty();
    }

    private int skipPadding(TokenizedUtterance utterance, int at) {
        String form = utterance.form(at);
        boolean empty = !utterance.words().get(at).isUnspaced()
                && (language.isFunctionWord(form)
                        || vocabulary.intentsWith(form).contains(intent.name()));
        return Stream.of(
                        LanguageWordLists.WordList.LEAD_INS,
                        LanguageWordLists.WordList.OPENERS,
                        LanguageWordLists.WordList.COURTESIES)
                .mapToInt(list -> language.phrases(list).skip(utterance, at))
                .reduce(empty ? at + 1 : at, Math::max);
    }

    private boolean isNegated(UtteranceWithSlotValues sentence, KnownSlotValue value) {
        TokenizedUtterance utterance = sentence.utterance();
        int at = value.from();
        for (LanguageWordLists.WordList between :
                List.of(LanguageWordLists.WordList.ARTICLES, LanguageWordLists.WordList.PREPOSITIONS)) {
            at = language.phrases(between).skipBack(utterance, at);
        }
        int negation = language.phrases(LanguageWordLists.WordList.NEGATIONS).skipBack(utterance, at);
        // If the samples contain the negation too, as in "no {topping}", it is part of how the slot is given.
        return negation < at
                && utterance.separatorBefore(at).isBlank()
                && !vocabulary.intentsWith(utterance.form(negation)).contains(intent.name());
    }

    private boolean hasAsked(List<SlotSpan> spans) {
        return asked != null
                && spans.stream().anyMatch(span -> span.slot().name().equals(asked.name()));
    }
}

package io.antiphon.understanding;

import static java.util.Objects.requireNonNull;

import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.Sample;
import io.antiphon.interactionmodel.SlotDefinition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the slot values in a reply to a question about one intent. */
final class AnswerSlots {

    private static final int LONGEST_BARE_VALUE = 6;

    private final IntentDefinition intent;
    private final @Nullable SlotDefinition asked;
    private final Lexicon lexicon;
    private final Language language;
    private final SlotFinder finder;
    private final SampleTree samples;

    AnswerSlots(IntentDefinition intent, @Nullable SlotDefinition asked, Lexicon lexicon, SlotFinder finder) {
        this.intent = intent;
        this.asked = asked;
        this.lexicon = lexicon;
        this.language = lexicon.language();
        this.finder = finder;
        this.samples = new SampleTree(language);
        // Of samples that are alike the first counts, so the slot that was asked for leads.
        Stream.concat(Stream.ofNullable(asked), intent.slots().stream())
                .forEach(slot -> samples.add(intent, slot.samples())
                        .add(intent, List.of(new Sample(List.of(new Sample.SlotRef(slot.name())), "", 0))));
        samples.add(intent, intent.samples());
    }

    IntentDefinition intent() {
        return intent;
    }

    boolean asksFor(SlotKind kind) {
        return asked != null && SlotKind.of(asked.type()) == kind;
    }

    /** The fills, if the sentence is a sample with a known value for the slot that was asked for. */
    Optional<List<Fill>> exact(Sentence sentence) {
        return SampleSearch.fits(samples, sentence, language).stream()
                .filter(fit -> fit.isExact() && hasAsked(fit.fills()))
                .findFirst()
                .map(Fit::fills);
    }

    /**
     * Finds the fills.
     *
     * @param bare whether words that nothing else accounts for are the value of the slot that was asked for
     */
    List<Fill> find(Sentence whole, boolean bare) {
        // In "large, not small", small is no value.
        Sentence sentence = whole.without(value -> isNegated(whole, value));
        List<Fit> fits = SampleSearch.fits(samples, sentence, language);
        if (bare && asksFor(SlotKind.QUERY)) {
            return query(sentence, fits);
        }
        Optional<Fit> exact =
                fits.stream().filter(Fit::isExact).min(Comparator.comparing(fit -> !hasAsked(fit.fills())));
        if (exact.isPresent()) {
            return exact.get().fills();
        }
        var fills = new ArrayList<>(finder.find(intent, sentence, fits));
        fills.removeIf(fill -> whole.values().stream()
                .anyMatch(value -> value.liesIn(fill.from(), fill.to()) && isNegated(whole, value)));
        // Beside the answer, a value that is doubtful or unlisted needs a word to introduce it. Amid doubts none
        // counts.
        SlotContexts contexts = finder.tagger(intent).contexts();
        boolean doubting = language.phrases(Language.WordList.DOUBTS).occurIn(sentence.utterance());
        fills.removeIf(fill -> sentence.longest(fill.slot().type(), fill.from(), fill.to())
                        .filter(value -> !value.doubtful())
                        .isEmpty()
                && (doubting || (!hasAsked(List.of(fill)) && !contexts.marks(fill, sentence))));
        if (asked != null && !hasAsked(fills)) {
            SlotDefinition slot = asked;
            claim(slot, fills, sentence)
                    .or(() -> known(slot, fills, sentence))
                    .or(() -> bare ? remainder(slot, fills, sentence) : Optional.empty())
                    .ifPresent(fill -> {
                        fills.removeIf(other -> other.from() == fill.from());
                        fills.add(fill);
                    });
        }
        return fills;
    }

    /** Free text is kept whole, but for the words of a sample around it. */
    private List<Fill> query(Sentence sentence, List<Fit> fits) {
        return fits.stream()
                .filter(fit -> !fit.literal().isEmpty() && hasAsked(fit.fills()))
                .findFirst()
                .map(Fit::fills)
                .orElse(List.of(new Fill(requireNonNull(asked), 0, sentence.size())));
    }

    /** Asked "to where?", a city is the destination unless the user says "from". */
    private Optional<Fill> claim(SlotDefinition slot, List<Fill> fills, Sentence sentence) {
        SlotContexts contexts = finder.tagger(intent).contexts();
        return fills.stream()
                .filter(fill -> fill.slot().type().equals(slot.type())
                        || sentence.value(slot.type(), fill.from(), fill.to()).isPresent())
                .filter(fill -> !contexts.marks(fill, sentence)
                        || contexts.marks(new Fill(slot, fill.from(), fill.to()), sentence))
                .findFirst()
                .map(fill -> new Fill(slot, fill.from(), fill.to()));
    }

    /** A value that was asked for counts even if it is doubtful, as "seven" is for a time. */
    private Optional<Fill> known(SlotDefinition slot, List<Fill> fills, Sentence sentence) {

        return sentence.values(slot.type())
                .filter(value -> fills.stream().noneMatch(fill -> fill.from() < value.to() && value.from() < fill.to()))
                .filter(value -> !value.doubtful()
                        || value.to() == sentence.size()
                        || (value.formatted() != null
                                && !language.isFunctionWord(sentence.utterance().form(value.from()))))
                .min(Comparator.comparing(KnownValue::doubtful))
                .map(value -> new Fill(slot, value.from(), value.to()))
                .map(fill -> new ValueLists(sentence, language)
                        .extend(List.of(fill), lexicon::isNovel)
                        .getFirst());
    }

    /** The first run of words that is no other slot's value, without the "let's say" and "please" around it. */
    private Optional<Fill> remainder(SlotDefinition slot, List<Fill> fills, Sentence sentence) {
        Utterance utterance = sentence.utterance();
        SlotKind kind = SlotKind.of(slot.type());
        // Will and May are names.
        if (kind == SlotKind.NAME
                && sentence.size() == 1
                && fills.isEmpty()
                && !language.isReserved(utterance)
                && Particles.of(utterance, language).end() == 0
                && !language.namesAStandardIntent(utterance)) {
            return Optional.of(new Fill(slot, 0, 1));
        }
        if (kind == SlotKind.FORMATTED || language.isReserved(utterance) || language.namesAStandardIntent(utterance)) {
            return Optional.empty();
        }
        IntPredicate taken = i -> fills.stream().anyMatch(fill -> fill.covers(i));
        int from = 0;
        while (from < sentence.size() && (taken.test(from) || skipPadding(utterance, from) > from)) {
            from = Math.max(from + 1, skipPadding(utterance, from));
        }
        int to = from;
        for (int i = from; i < sentence.size() && !taken.test(i); i = Math.max(i + 1, skipPadding(utterance, i))) {
            to = skipPadding(utterance, i) == i ? i + 1 : to;
        }
        boolean fits = to > from && (slot.multipleValues() || utterance.length(from, to) <= LONGEST_BARE_VALUE);
        return fits ? Optional.of(new Fill(slot, from, to)) : Optional.empty();
    }

    private int skipPadding(Utterance utterance, int at) {
        String form = utterance.form(at);
        boolean empty = !utterance.words().get(at).isUnspaced()
                && (language.isFunctionWord(form) || lexicon.intentsWith(form).contains(intent.name()));
        return Stream.of(Language.WordList.LEAD_INS, Language.WordList.OPENERS, Language.WordList.COURTESIES)
                .mapToInt(list -> language.phrases(list).skip(utterance, at))
                .reduce(empty ? at + 1 : at, Math::max);
    }

    private boolean isNegated(Sentence sentence, KnownValue value) {
        Utterance utterance = sentence.utterance();
        int at = value.from();
        for (Language.WordList between : List.of(Language.WordList.ARTICLES, Language.WordList.PREPOSITIONS)) {
            at = language.phrases(between).skipBack(utterance, at);
        }
        int negation = language.phrases(Language.WordList.NEGATIONS).skipBack(utterance, at);
        // Where the samples have the negation too, as in "no {topping}", it is how the slot is given.
        return negation < at
                && utterance.before(at).isBlank()
                && !lexicon.intentsWith(utterance.form(negation)).contains(intent.name());
    }

    private boolean hasAsked(List<Fill> fills) {
        return asked != null
                && fills.stream().anyMatch(fill -> fill.slot().name().equals(asked.name()));
    }
}

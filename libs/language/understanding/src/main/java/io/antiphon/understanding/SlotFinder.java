package io.antiphon.understanding;

import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.understanding.LanguageWordLists.WordList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the slot values of a sentence whose intent is known. It uses a matching sample if there is a clear one, and
 * otherwise the intent's {@link SlotTagger}.
 */
final class SlotFinder {

    private final SkillVocabulary vocabulary;
    private final SampleExpander expander;
    /** A tagger is trained when its intent is first needed. For most intents that takes a few milliseconds. */
    private final Map<String, SlotTagger> taggers = new ConcurrentHashMap<>();

    SlotFinder(SkillVocabulary vocabulary, SampleExpander expander) {
        this.vocabulary = vocabulary;
        this.expander = expander;
    }

    SlotTagger tagger(IntentDefinition intent) {
        return taggers.computeIfAbsent(intent.name(), name -> new SlotTagger(intent, expander, vocabulary));
    }

    /**
     * Finds the slot spans.
     *
     * @param matches the samples that match the sentence, with the best first
     */
    List<SlotSpan> find(IntentDefinition intent, UtteranceWithSlotValues sentence, List<SampleMatch> matches) {
        if (intent.slots().isEmpty()) {
            return List.of();
        }
        var edges = new SlotEdgeCorrector(intent, sentence, vocabulary);
        SlotNeighborWords neighbors = tagger(intent).contexts();
        List<SlotSpan> found = quotedText(intent, sentence)
                .map(List::of)
                .orElseGet(() -> edges.correct(findRoughly(intent, sentence, matches)));
        List<SlotSpan> spans = new SlotAssigner(intent, sentence, vocabulary.language()).assign(found, neighbors);
        return new OmittedValueFinder(new CandidateReading(intent, spans, sentence, vocabulary), neighbors)
                .find()
                .map(omitted -> edges.correct(Stream.concat(spans.stream(), Stream.of(omitted))
                        .sorted(Comparator.comparingInt(SlotSpan::from))
                        .toList()))
                .orElse(spans);
    }

    /** A quotation is the value of the intent's slot for free text. Alexa allows no other slot in a sample beside that slot. */
    private static Optional<SlotSpan> quotedText(IntentDefinition intent, UtteranceWithSlotValues sentence) {
        BitSet quoted = sentence.utterance().quotedWords();
        int from = quoted.nextSetBit(0);
        return intent.slots().stream()
                .filter(slot -> SlotTypeKind.of(slot.type()) == SlotTypeKind.QUERY)
                .filter(slot -> from >= 0 && quoted.nextClearBit(from) == quoted.length() && quoted.cardinality() > 1)
                .findFirst()
                .map(slot -> new SlotSpan(slot, from, quoted.length()));
    }

    private List<SlotSpan> findRoughly(
            IntentDefinition intent, UtteranceWithSlotValues sentence, List<SampleMatch> matches) {
        List<SampleMatch> own = matches.stream()
                .filter(match -> match.isOf(intent) && !match.literal().isEmpty())
                .toList();
        boolean settled = !own.isEmpty()
                && (own.size() == 1 || own.get(1).score() < own.getFirst().score());
        if (settled && own.getFirst().unlisted().stream().allMatch(span -> isPlain(span, intent, sentence))) {
            return trimmed(own.getFirst(), sentence);
        }
        SlotTagger tagger = tagger(intent);
        return tagger.tag(sentence).stream()
                .filter(span -> !isUnlikelyName(span, sentence, tagger.contexts())
                        && !isUnlikelyTime(span, sentence, tagger.contexts()))
                .toList();
    }

    /** In "from the 17th to June 24", a bare number just before a date is a day, unless the samples mark it as a time. */
    private static boolean isUnlikelyTime(
            SlotSpan span, UtteranceWithSlotValues sentence, SlotNeighborWords neighbors) {
        String time = BuiltInType.TIME.slotType();
        return span.slot().type().equals(time)
                && sentence.value(time, span.from(), span.to())
                        .filter(value -> value.doubtful() && !value.isPartOfDay())
                        .isPresent()
                && sentence.values(BuiltInType.DATE.slotType())
                        .anyMatch(date -> !date.doubtful() && date.from() >= span.to() && date.from() <= span.to() + 1)
                && !neighbors.hasUsualWordBefore(span.slot(), sentence, span.from());
    }

    /** Almost any word could be a person's name, so it needs a capital or a word beside it that the samples have there too. */
    private static boolean isUnlikelyName(
            SlotSpan span, UtteranceWithSlotValues sentence, SlotNeighborWords neighbors) {
        TokenizedUtterance utterance = sentence.utterance();
        return span.isPersonName()
                && IntStream.range(span.from(), span.to())
                        .allMatch(at ->
                                Character.isLowerCase(utterance.spelling(at).charAt(0)))
                && !neighbors.hasUsualWordBefore(span.slot(), sentence, span.from())
                && !neighbors.hasUsualWordAfter(span.slot(), sentence, span.to());
    }

    /**
     * Removes leading articles. A sample without "a" before its slot still matches "a mocha", and the value is "mocha".
     */
    List<SlotSpan> trimmed(SampleMatch match, UtteranceWithSlotValues sentence) {
        return match.spans().stream()
                .map(span -> match.unlisted().contains(span) ? withoutArticle(span, sentence) : span)
                .toList();
    }

    private SlotSpan withoutArticle(SlotSpan span, UtteranceWithSlotValues sentence) {
        int from = vocabulary
                .language()
                .phrases(LanguageWordLists.WordList.ARTICLES)
                .skip(sentence.utterance(), span.from());
        // If listed values contain the article, as titles do, this value may contain it too.
        boolean keep = SlotTypeKind.of(span.slot().type()) != SlotTypeKind.CUSTOM
                || vocabulary.catalog().uses(sentence.utterance().form(span.from())) > 0;
        return keep || from >= span.to() ? span : new SlotSpan(span.slot(), from, span.to());
    }

    /**
     * Whether an unlisted value looks like a single value, with no words that belong to a sample or to another slot.
     */
    private boolean isPlain(SlotSpan unlisted, IntentDefinition intent, UtteranceWithSlotValues sentence) {
        SlotSpan span = withoutArticle(unlisted, sentence);
        SlotTypeKind kind = SlotTypeKind.of(span.slot().type());
        if (kind == SlotTypeKind.QUERY || (kind == SlotTypeKind.NAME && span.to() - span.from() == 1)) {
            return true;
        }
        LanguageWordLists language = vocabulary.language();
        List<String> forms = sentence.utterance().forms(span.from(), span.to());
        boolean list = span.slot().multipleValues();
        return (!language.isFunctionWord(forms.getLast()) || language.is(WordList.PARTICLES, forms.getLast()))
                && (!language.isFunctionWord(forms.getFirst())
                        || language.is(LanguageWordLists.WordList.ARTICLES, forms.getFirst()))
                && forms.stream()
                        .noneMatch(form -> vocabulary.intentsWith(form).contains(intent.name())
                                && (!language.isFunctionWord(form)
                                        || language.is(LanguageWordLists.WordList.PREPOSITIONS, form)))
                && sentence.sureValues()
                        .noneMatch(value -> value.liesIn(span.from(), span.to())
                                && !(list && value.type().equals(span.slot().type()))
                                && intent.slots().stream()
                                        .anyMatch(slot -> slot.type().equals(value.type())));
    }
}

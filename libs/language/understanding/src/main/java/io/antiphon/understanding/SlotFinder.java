package io.antiphon.understanding;

import io.antiphon.interactionmodel.IntentDefinition;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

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
        List<SampleMatch> own = matches.stream()
                .filter(match -> match.isOf(intent) && !match.literal().isEmpty())
                .toList();
        boolean settled = !own.isEmpty()
                && (own.size() == 1 || own.get(1).score() < own.getFirst().score());
        if (settled && own.getFirst().unlisted().stream().allMatch(span -> isPlain(span, intent, sentence))) {
            return trimmed(own.getFirst(), sentence);
        }
        return tagger(intent).tag(sentence);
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
        return !language.isFunctionWord(forms.getLast())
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

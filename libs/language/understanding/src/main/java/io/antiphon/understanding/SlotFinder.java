package io.antiphon.understanding;

import io.antiphon.interactionmodel.IntentDefinition;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the slots of a sentence whose intent is settled, by the samples that it fits and by the intent's tagger. */
final class SlotFinder {

    private final SkillVocabulary vocabulary;
    private final SampleExpander sampleExpander;
    /** Each is trained when its intent first comes up, which takes a few milliseconds for most. */
    private final Map<String, SlotTagger> taggers = new ConcurrentHashMap<>();

    SlotFinder(SkillVocabulary skillVocabulary, SampleExpander sampleExpander) {
        this.vocabulary = skillVocabulary;
        this.sampleExpander = sampleExpander;
    }

    SlotTagger tagger(IntentDefinition intent) {
        return taggers.computeIfAbsent(intent.name(), name -> new SlotTagger(intent, sampleExpander, vocabulary));
    }

    /**
     * Finds the fills.
     *
     * @param fits best first
     */
    List<SlotSpan> find(IntentDefinition intent, AnalyzedSentence sentence, List<SampleMatch> fits) {
        if (intent.slots().isEmpty()) {
            return List.of();
        }
        List<SampleMatch> own = fits.stream()
                .filter(sampleMatch ->
                        sampleMatch.isOf(intent) && !sampleMatch.literal().isEmpty())
                .toList();
        boolean settled = !own.isEmpty()
                && (own.size() == 1 || own.get(1).score() < own.getFirst().score());
        if (settled && own.getFirst().unlisted().stream().allMatch(slotSpan -> isPlain(slotSpan, intent, sentence))) {
            return trimmed(own.getFirst(), sentence);
        }
        return tagger(intent).tag(sentence);
    }

    /** A sample without "a" before its slot still fits "a mocha", whose value is "mocha". */
    List<SlotSpan> trimmed(SampleMatch sampleMatch, AnalyzedSentence sentence) {
        return sampleMatch.spans().stream()
                .map(slotSpan ->
                        sampleMatch.unlisted().contains(slotSpan) ? withoutArticle(slotSpan, sentence) : slotSpan)
                .toList();
    }

    private SlotSpan withoutArticle(SlotSpan slotSpan, AnalyzedSentence sentence) {
        int from = vocabulary
                .language()
                .phrases(LanguageWordLists.WordList.ARTICLES)
                .skip(sentence.utterance(), slotSpan.from());
        // Where values have articles, as titles do, so may this one.
        boolean keep = SlotTypeKind.of(slotSpan.slot().type()) != SlotTypeKind.CUSTOM
                || vocabulary.catalog().uses(sentence.utterance().form(slotSpan.from())) > 0;
        return keep || from >= slotSpan.to() ? slotSpan : new SlotSpan(slotSpan.slot(), from, slotSpan.to());
    }

    /** Whether the words of an unlisted value give no reason to think that they are anything more than that. */
    private boolean isPlain(SlotSpan unlisted, IntentDefinition intent, AnalyzedSentence sentence) {
        SlotSpan slotSpan = withoutArticle(unlisted, sentence);
        SlotTypeKind kind = SlotTypeKind.of(slotSpan.slot().type());
        if (kind == SlotTypeKind.QUERY || (kind == SlotTypeKind.NAME && slotSpan.to() - slotSpan.from() == 1)) {
            return true;
        }
        LanguageWordLists language = vocabulary.language();
        List<String> forms = sentence.utterance().forms(slotSpan.from(), slotSpan.to());
        boolean list = slotSpan.slot().multipleValues();
        return !language.isFunctionWord(forms.getLast())
                && (!language.isFunctionWord(forms.getFirst())
                        || language.is(LanguageWordLists.WordList.ARTICLES, forms.getFirst()))
                && forms.stream()
                        .noneMatch(form -> vocabulary.intentsWith(form).contains(intent.name())
                                && (!language.isFunctionWord(form)
                                        || language.is(LanguageWordLists.WordList.PREPOSITIONS, form)))
                && sentence.sureValues()
                        .noneMatch(value -> value.liesIn(slotSpan.from(), slotSpan.to())
                                && !(list && value.type().equals(slotSpan.slot().type()))
                                && intent.slots().stream()
                                        .anyMatch(slot -> slot.type().equals(value.type())));
    }
}

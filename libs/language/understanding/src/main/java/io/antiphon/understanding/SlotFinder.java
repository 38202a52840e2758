package io.antiphon.understanding;

import io.antiphon.interactionmodel.IntentDefinition;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the slots of a sentence whose intent is settled, by the samples that it fits and by the intent's tagger. */
final class SlotFinder {

    private final Lexicon lexicon;
    private final Examples examples;
    /** Each is trained when its intent first comes up, which takes a few milliseconds for most. */
    private final Map<String, SlotTagger> taggers = new ConcurrentHashMap<>();

    SlotFinder(Lexicon lexicon, Examples examples) {
        this.lexicon = lexicon;
        this.examples = examples;
    }

    SlotTagger tagger(IntentDefinition intent) {
        return taggers.computeIfAbsent(intent.name(), name -> new SlotTagger(intent, examples, lexicon));
    }

    /**
     * Finds the fills.
     *
     * @param fits best first
     */
    List<Fill> find(IntentDefinition intent, Sentence sentence, List<Fit> fits) {
        if (intent.slots().isEmpty()) {
            return List.of();
        }
        List<Fit> own = fits.stream()
                .filter(fit -> fit.isOf(intent) && !fit.literal().isEmpty())
                .toList();
        boolean settled = !own.isEmpty()
                && (own.size() == 1 || own.get(1).score() < own.getFirst().score());
        if (settled && own.getFirst().unlisted().stream().allMatch(fill -> isPlain(fill, intent, sentence))) {
            return trimmed(own.getFirst(), sentence);
        }
        return tagger(intent).tag(sentence);
    }

    /** A sample without "a" before its slot still fits "a mocha", whose value is "mocha". */
    List<Fill> trimmed(Fit fit, Sentence sentence) {
        return fit.fills().stream()
                .map(fill -> fit.unlisted().contains(fill) ? withoutArticle(fill, sentence) : fill)
                .toList();
    }

    private Fill withoutArticle(Fill fill, Sentence sentence) {
        int from = lexicon.language().phrases(Language.WordList.ARTICLES).skip(sentence.utterance(), fill.from());
        // Where values have articles, as titles do, so may this one.
        boolean keep = SlotKind.of(fill.slot().type()) != SlotKind.CUSTOM
                || lexicon.catalog().uses(sentence.utterance().form(fill.from())) > 0;
        return keep || from >= fill.to() ? fill : new Fill(fill.slot(), from, fill.to());
    }

    /** Whether the words of an unlisted value give no reason to think that they are anything more than that. */
    private boolean isPlain(Fill unlisted, IntentDefinition intent, Sentence sentence) {
        Fill fill = withoutArticle(unlisted, sentence);
        SlotKind kind = SlotKind.of(fill.slot().type());
        if (kind == SlotKind.QUERY || (kind == SlotKind.NAME && fill.to() - fill.from() == 1)) {
            return true;
        }
        Language language = lexicon.language();
        List<String> forms = sentence.utterance().forms(fill.from(), fill.to());
        boolean list = fill.slot().multipleValues();
        return !language.isFunctionWord(forms.getLast())
                && (!language.isFunctionWord(forms.getFirst())
                        || language.is(Language.WordList.ARTICLES, forms.getFirst()))
                && forms.stream()
                        .noneMatch(form -> lexicon.intentsWith(form).contains(intent.name())
                                && (!language.isFunctionWord(form)
                                        || language.is(Language.WordList.PREPOSITIONS, form)))
                && sentence.sureValues()
                        .noneMatch(value -> value.liesIn(fill.from(), fill.to())
                                && !(list && value.type().equals(fill.slot().type()))
                                && intent.slots().stream()
                                        .anyMatch(slot -> slot.type().equals(value.type())));
    }
}

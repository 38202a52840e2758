package io.antiphon.understanding;

import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.builtintypes.BuiltInValueFinder;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.sentencemodels.BundledEnglishModel;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The words in one interaction model's samples and slot types. It uses them to analyze text: it corrects typos and
 * finds the known slot values.
 */
final class SkillVocabulary {
    private final LanguageWordLists language;
    private final SlotValueCatalog catalog;
    private final Locale locale;
    private final Set<BuiltInType> formats = EnumSet.noneOf(BuiltInType.class);
    private final Map<String, Set<String>> intentsByWord = new HashMap<>();
    private final Set<String> commonWords = new HashSet<>();
    private final TypoCorrector typos;

    SkillVocabulary(InteractionModel model, Locale locale) {
        this.language = LanguageWordLists.of(locale);
        this.catalog = new SlotValueCatalog(model.types().values(), language);
        this.locale = locale;
        for (IntentDefinition intent : model.intents()) {
            intent.slots().forEach(slot -> BuiltInType.fromSlotType(slot.type()).ifPresent(formats::add));
            SampleUtteranceExtractor.ofIntentAndSlots(intent).stream()
                    .flatMap(sample -> SampleUtteranceExtractor.words(sample, language))
                    .forEach(form -> intentsByWord
                            .computeIfAbsent(form, word -> new HashSet<>())
                            .add(intent.name()));
        }
        Stream.concat(
                        StandardIntentMatcher.of(model).stream().flatMap(name -> language.phrasesOf(name).stream()),
                        Stream.of(language.split(model.invocationName())))
                .forEach(phrase -> commonWords.addAll(phrase.forms(0, phrase.size())));
        this.typos = new TypoCorrector(Stream.of(intentsByWord.keySet(), commonWords, catalog.words())
                .flatMap(Set::stream)
                .toList());
    }

    LanguageWordLists language() {
        return language;
    }

    SlotValueCatalog catalog() {
        return catalog;
    }

    List<String> examplesOf(BuiltInType type) {
        return BuiltInValueFinder.of(locale).examples(type);
    }

    /** Returns the intents whose samples contain the word outside a slot. */
    Set<String> intentsWith(String form) {
        return intentsByWord.getOrDefault(form, Set.of());
    }

    /** Whether a word is neither a function word nor in any sample. Most words of an unlisted value are like that. */
    boolean isNovel(String form) {
        return !language.isFunctionWord(form) && !intentsByWord.containsKey(form);
    }

    UtteranceWithSlotValues analyze(String text, UnderstandingContext context) {
        var entities = new SlotValueCatalog(context.entities(), language);
        var utterance = new TokenizedUtterance(
                text,
                language.split(text).words().stream()
                        .filter(word -> isKnown(word.form(), entities)
                                || !language.is(LanguageWordLists.WordList.HESITATIONS, word.form()))
                        .map(word -> correctTypo(word, entities))
                        .toList());
        var values = new KnownSlotValueCollector(utterance, language);
        values.addListed(catalog);
        values.addListed(entities);
        if (!formats.isEmpty()) {
            values.addFormatted(BuiltInValueFinder.of(locale).find(text, formats, context.now()));
        }
        return new UtteranceWithSlotValues(utterance, values.inOrder(), entities);
    }

    private boolean isKnown(String form, SlotValueCatalog entities) {
        return intentsByWord.containsKey(form)
                || commonWords.contains(form)
                || catalog.uses(form) > 0
                || entities.uses(form) > 0;
    }

    private UtteranceWord correctTypo(UtteranceWord word, SlotValueCatalog entities) {
        String form = word.form();
        if (isKnown(form, entities)
                || language.isInAnyList(form)
                || !catalog.inflectedEntries(form).isEmpty()
                || (language.isEnglish() && BundledEnglishModel.knows(form))) {
            return word;
        }
        return typos.alternatives(form).stream()
                .filter(other -> isKnown(other, entities) || language.isInAnyList(other))
                .findFirst()
                .map(word::correctedTo)
                .orElse(word);
    }
}

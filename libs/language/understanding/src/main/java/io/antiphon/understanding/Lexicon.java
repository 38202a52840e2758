package io.antiphon.understanding;

import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.builtintypes.ValueReader;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.InteractionModel;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The words of one model, in its samples and its slot types. It reads text in their light. */
final class Lexicon {
    private final Language language;
    private final Catalog catalog;
    private final Locale locale;
    private final Set<BuiltInType> formats = EnumSet.noneOf(BuiltInType.class);
    private final Map<String, Set<String>> intentsByWord = new HashMap<>();
    private final Set<String> commonWords = new HashSet<>();
    private final Typos typos;

    Lexicon(InteractionModel model, Locale locale) {
        this.language = Language.of(locale);
        this.catalog = new Catalog(model.types().values(), language);
        this.locale = locale;
        for (IntentDefinition intent : model.intents()) {
            intent.slots().forEach(slot -> BuiltInType.named(slot.type()).ifPresent(formats::add));
            Samples.withThoseOfSlots(intent).stream()
                    .flatMap(sample -> Samples.words(sample, language))
                    .forEach(form -> intentsByWord
                            .computeIfAbsent(form, word -> new HashSet<>())
                            .add(intent.name()));
        }
        Stream.concat(
                        StandardIntents.of(model).stream().flatMap(name -> language.phrasesOf(name).stream()),
                        Stream.of(language.split(model.invocationName())))
                .forEach(phrase -> commonWords.addAll(phrase.forms(0, phrase.size())));
        this.typos = new Typos(Stream.of(intentsByWord.keySet(), commonWords, catalog.words())
                .flatMap(Set::stream)
                .toList());
    }

    Language language() {
        return language;
    }

    Catalog catalog() {
        return catalog;
    }

    List<String> examplesOf(BuiltInType type) {
        return ValueReader.of(locale).examples(type);
    }

    /** The intents whose samples have a word outside their slots. */
    Set<String> intentsWith(String form) {
        return intentsByWord.getOrDefault(form, Set.of());
    }

    /** Whether a word is neither a function word nor in any sample, as most words of an unlisted value are. */
    boolean isNovel(String form) {
        return !language.isFunctionWord(form) && !intentsByWord.containsKey(form);
    }

    Sentence read(String text, Situation situation) {
        var entities = new Catalog(situation.entities(), language);
        var utterance = new Utterance(
                text,
                language.split(text).words().stream()
                        .filter(word -> isKnown(word.form(), entities)
                                || !language.is(Language.WordList.HESITATIONS, word.form()))
                        .map(word -> corrected(word, entities))
                        .toList());
        var values = new KnownValues(utterance, language);
        values.addListed(catalog);
        values.addListed(entities);
        if (!formats.isEmpty()) {
            values.addFormatted(ValueReader.of(locale).find(text, formats, situation.now()));
        }
        return new Sentence(utterance, values.inOrder(), entities);
    }

    private boolean isKnown(String form, Catalog entities) {
        return intentsByWord.containsKey(form)
                || commonWords.contains(form)
                || catalog.uses(form) > 0
                || entities.uses(form) > 0;
    }

    private Word corrected(Word word, Catalog entities) {
        String form = word.form();
        if (isKnown(form, entities)
                || language.lists(form)
                || !catalog.inflected(form).isEmpty()
                || (language.isEnglish() && SentenceEncoder.shared().knows(form))) {
            return word;
        }
        return typos.alternatives(form).stream()
                .filter(other -> isKnown(other, entities) || language.lists(other))
                .findFirst()
                .map(word::correctedTo)
                .orElse(word);
    }
}

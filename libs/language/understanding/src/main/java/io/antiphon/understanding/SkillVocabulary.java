package io.antiphon.understanding;

import static java.util.Objects.requireNonNull;

import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.builtintypes.BuiltInValueFinder;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.SlotDefinition;
import io.antiphon.interactionmodel.SlotType;
import io.antiphon.sentencemodels.BundledEnglishModel;
import io.antiphon.understanding.LanguageWordLists.WordList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The words in one interaction model's samples and slot types. It uses them to analyze text: it corrects typos and
 * finds the known slot values.
 */
final class SkillVocabulary {
    private static final Set<BuiltInType> QUANTITIES =
            EnumSet.of(BuiltInType.NUMBER, BuiltInType.DATE, BuiltInType.TIME, BuiltInType.DURATION);

    private static final int MAX_CORRECTIONS = 3;

    private final LanguageWordLists language;
    private final SlotValueCatalog catalog;
    private final List<SlotType> icuTypes;
    private final SlotValueCatalog icuCatalog;
    private final Locale locale;
    private final Set<BuiltInType> formats = EnumSet.noneOf(BuiltInType.class);
    private final Map<String, Set<String>> intentsByWord = new HashMap<>();
    private final Set<String> commonWords = new HashSet<>();

    /** The unit of the samples that each abbreviation stands for. */
    private final Map<String, String> units = new HashMap<>();

    private final TypoCorrector typos;
    private final Map<String, IntentProfile> profiles = new ConcurrentHashMap<>();

    SkillVocabulary(InteractionModel model, Locale locale) {
        this.language = LanguageWordLists.of(locale);
        this.catalog = new SlotValueCatalog(model.types().values(), language);
        this.icuTypes = model.intents().stream()
                .flatMap(intent -> intent.slots().stream())
                .map(SlotDefinition::type)
                .distinct()
                .flatMap(type -> IcuSlotTypes.find(type, locale).stream())
                .toList();
        this.icuCatalog = new SlotValueCatalog(icuTypes, language);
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
        language.pairs("unit-abbreviations")
                .forEach((abbreviation, stem) -> intentsByWord.keySet().stream()
                        .filter(word -> word.startsWith(stem))
                        .min(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                        .ifPresent(word -> units.put(abbreviation, word)));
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

    /** A profile is built when its intent is first needed. */
    IntentProfile profile(IntentDefinition intent) {
        return profiles.computeIfAbsent(intent.name(), name -> new IntentProfile(intent, language, this::hasQuantity));
    }

    private boolean hasQuantity(TokenizedUtterance sample) {
        return analyze(sample, SampleExpander.ANY_TIME).quantities().stream()
                .anyMatch(value -> !value.doubtful()
                        && !value.is(BuiltInType.DATE)
                        && !value.isPartOfDay()
                        && !language.is(WordList.VAGUE, sample.key(value.from(), value.to())));
    }

    /** Returns the values that ICU lists for a built-in type such as {@code AMAZON.Country}. */
    List<SlotType.Value> icuValues(String type) {
        return icuTypes.stream()
                .filter(each -> each.name().equals(type))
                .flatMap(each -> each.values().stream())
                .toList();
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
        return analyze(language.split(text), context);
    }

    UtteranceWithSlotValues analyze(TokenizedUtterance words, UnderstandingContext context) {
        String text = words.text();
        var entities = new SlotValueCatalog(context.entities(), language);
        var utterance = new TokenizedUtterance(
                text,
                words.words().stream()
                        .filter(word -> isKnown(word.form(), entities)
                                || !language.is(LanguageWordLists.WordList.HESITATIONS, word.form()))
                        .map(word -> correctTypo(
                                word, word.start() > 0 && Character.isUpperCase(text.charAt(word.start())), entities))
                        .toList());
        var values = new KnownSlotValueCollector(utterance, language);
        values.addListed(catalog);
        values.addListed(entities);
        values.addListed(icuCatalog);
        return new UtteranceWithSlotValues(
                utterance,
                formats.isEmpty() ? values.inOrder() : withFormatted(values, formats, utterance, context),
                entities,
                quantityFinder(utterance, context));
    }

    private List<KnownSlotValue> withFormatted(
            KnownSlotValueCollector values,
            Set<BuiltInType> types,
            TokenizedUtterance utterance,
            UnderstandingContext context) {
        BuiltInValueFinder finder = BuiltInValueFinder.of(locale);
        values.addFormatted(finder.find(utterance.text(), types, context.now(), context.partOfDay()));
        return new TimeRangeResolver(utterance, language, finder, context.now()).resolve(values.inOrder());
    }

    /** Returns the sentence without the values that the user has corrected or rejected. */
    UtteranceWithSlotValues withCorrections(UtteranceWithSlotValues sentence, UnderstandingContext context) {
        UtteranceWithSlotValues current = sentence;
        for (int count = 0; count < MAX_CORRECTIONS; count++) {
            UtteranceWithSlotValues last = current;
            Optional<String> text = SelfCorrectionRewriter.rewrite(last, this)
                    .or(() -> RejectedValueRemover.rewrite(last, this))
                    .or(() -> SplitFractionRewriter.rewrite(last, language));
            if (text.isEmpty()) {
                break;
            }
            current = analyze(text.get(), context);
        }
        return current;
    }

    /** Most sentences match a sample and never need their quantities, so these are found on first use. */
    private Supplier<List<KnownSlotValue>> quantityFinder(TokenizedUtterance utterance, UnderstandingContext context) {
        var found = new ArrayList<List<KnownSlotValue>>(1);
        return () -> {
            if (found.isEmpty()) {
                found.add(withFormatted(
                        new KnownSlotValueCollector(utterance, language), QUANTITIES, utterance, context));
            }
            return found.getFirst();
        };
    }

    private boolean isKnown(String form, SlotValueCatalog entities) {
        return intentsByWord.containsKey(form)
                || commonWords.contains(form)
                || catalog.uses(form) > 0
                || icuCatalog.uses(form) > 0
                || entities.uses(form) > 0;
    }

    private UtteranceWord correctTypo(UtteranceWord word, boolean mayBeName, SlotValueCatalog entities) {
        String form = word.form();
        if (units.containsKey(form) && !isKnown(form, entities)) {
            return word.correctedTo(requireNonNull(units.get(form)));
        }
        if (isKnown(form, entities)
                || language.isInAnyList(form)
                || language.describesForm(form)
                || !catalog.inflectedEntries(form).isEmpty()
                || (language.isEnglish() && BundledEnglishModel.knows(form))) {
            return word;
        }
        return typos.alternatives(form).stream()
                .filter(other -> isKnown(other, entities) || language.isInAnyList(other))
                .filter(other -> !(mayBeName && language.isInAnyList(other)))
                .findFirst()
                .map(word::correctedTo)
                .orElse(word);
    }
}

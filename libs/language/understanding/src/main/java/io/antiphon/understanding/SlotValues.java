package io.antiphon.understanding;

import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Slot;
import io.antiphon.conversation.SlotValue;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.SlotDefinition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Turns stretches of a sentence into slots, with Alexa's values and resolutions. */
final class SlotValues {
    private final Lexicon lexicon;

    SlotValues(Lexicon lexicon) {
        this.lexicon = lexicon;
    }

    /** An intent with all its slots, the unfilled ones too. */
    Intent intent(IntentDefinition intent, List<Fill> fills, Sentence sentence) {
        return Intent.of(
                intent.name(),
                intent.slots().stream().map(slot -> slot(slot, fills, sentence)).toList());
    }

    Slot slot(SlotDefinition slot, List<Fill> fills, Sentence sentence) {
        Stream<Fill> own = fills.stream().filter(fill -> fill.slot().name().equals(slot.name()));
        var lists = new ValueLists(sentence, lexicon.language());
        Stream<Fill> items = slot.multipleValues() ? own.flatMap(fill -> lists.split(fill).stream()) : own.limit(1);
        return Slot.of(slot.name(), items.map(item -> value(item, sentence)).toList());
    }

    /** Looks up a value that came without words around it, from a partner or from the skill. */
    SlotValue resolve(SlotDefinition slot, String value, Catalog entities) {
        Utterance words = lexicon.language().split(value);
        return new SlotValue(
                value,
                resolutions(
                        slot.type(),
                        entities,
                        catalog -> words.size() == 0 ? List.of() : catalog.find(slot.type(), words, 0, words.size())));
    }

    private SlotValue value(Fill fill, Sentence sentence) {
        String type = fill.slot().type();
        Utterance utterance = sentence.utterance();
        Function<Catalog, List<Catalog.Entry>> lookUp =
                catalog -> catalog.find(type, utterance, fill.from(), fill.to());
        String typed = utterance.typed(fill.from(), fill.to());
        boolean misspelt =
                utterance.words().subList(fill.from(), fill.to()).stream().anyMatch(Word::corrected);
        // Handlers compare values with their lists, and speech never brought them a typo or a phone's capital letter.
        Optional<String> listedSpelling = Stream.of(sentence.entities(), lexicon.catalog())
                .flatMap(catalog -> lookUp.apply(catalog).stream())
                .map(Catalog.Entry::phrase)
                .filter(phrase -> misspelt
                        || (phrase.equalsIgnoreCase(typed) && typed.chars().anyMatch(Character::isUpperCase)))
                .min(Comparator.comparing(phrase -> !phrase.equals(typed)));
        String value = sentence.value(type, fill.from(), fill.to())
                .map(KnownValue::formatted)
                .or(() -> listedSpelling)
                .orElse(typed);
        return new SlotValue(value, resolutions(type, sentence.entities(), lookUp));
    }

    /** The model's own list comes first, as on Alexa. */
    private List<SlotValue.Resolution> resolutions(
            String type, Catalog entities, Function<Catalog, List<Catalog.Entry>> lookUp) {
        var resolutions = new ArrayList<SlotValue.Resolution>();
        if (lexicon.catalog().hasType(type)) {
            resolutions.add(new SlotValue.Resolution(type, false, matches(lookUp.apply(lexicon.catalog()))));
        }
        if (entities.hasType(type)) {
            resolutions.add(new SlotValue.Resolution(type, true, matches(lookUp.apply(entities))));
        }
        return resolutions;
    }

    private static List<SlotValue.Match> matches(List<Catalog.Entry> entries) {
        return entries.stream().map(Catalog.Entry::match).distinct().toList();
    }
}

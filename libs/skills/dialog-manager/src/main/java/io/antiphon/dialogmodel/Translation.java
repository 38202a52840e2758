package io.antiphon.dialogmodel;

import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.builtintypes.Mention;
import io.antiphon.builtintypes.ValueReader;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Slot;
import io.antiphon.conversation.SlotValue;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.SlotDefinition;
import io.antiphon.understanding.Understander;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Puts another platform's intent into the names and formats of the skill's model. */
final class Translation {

    /** Those that a channel may name although the model does not. */
    private static final List<String> OF_EVERY_SKILL =
            List.of(Intent.HELP, Intent.STOP, Intent.CANCEL, Intent.YES, Intent.NO, Intent.FALLBACK);

    private static final Pattern DECORATION = Pattern.compile("^amazon\\.|[^\\p{L}\\p{N}]|intent$");
    private static final Pattern MOMENT = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)T(\\d\\d:\\d\\d)[^/]*");

    private final InteractionModel model;
    private final Locale locale;
    private final List<String> intents;

    Translation(InteractionModel model, Locale locale) {
        this.model = model;
        this.locale = locale;
        this.intents = Stream.concat(model.intents().stream().map(IntentDefinition::name), OF_EVERY_SKILL.stream())
                .distinct()
                .toList();
    }

    /** Empty if none of its names is one of the model's. */
    Optional<Input> of(Recognised recognised, ZonedDateTime now) {
        if (!(recognised.input() instanceof Intent given)) {
            return Optional.empty();
        }
        return recognised.names().stream()
                .flatMap(name -> closest(name, intents).stream())
                .findFirst()
                .map(name -> Intent.of(name, slots(name, given, recognised.words(), now)));
    }

    private List<Slot> slots(String intent, Intent given, String words, ZonedDateTime now) {
        List<SlotDefinition> definitions =
                model.intent(intent).map(IntentDefinition::slots).orElse(List.of());
        List<String> names = definitions.stream().map(SlotDefinition::name).toList();
        return given.slots().values().stream()
                .filter(slot -> !slot.values().isEmpty())
                .map(slot -> closest(slot.name(), names)
                        .map(name -> definitions.get(names.indexOf(name)))
                        .map(definition -> fitted(slot, definition, words, now))
                        .orElse(slot))
                .toList();
    }

    private Slot fitted(Slot slot, SlotDefinition definition, String words, ZonedDateTime now) {
        Optional<BuiltInType> type = BuiltInType.named(definition.type())
                .filter(found -> found == BuiltInType.DATE || found == BuiltInType.TIME);
        return Slot.of(
                definition.name(),
                slot.values().stream()
                        .map(value -> type.map(
                                        found -> new SlotValue(dateOrTime(found, value.value(), words, now), List.of()))
                                .orElse(value))
                        .toList());
    }

    /** Google gives a day or a time as a whole moment, and a week or an evening as the span from one to another. */
    private String dateOrTime(BuiltInType type, String value, String words, ZonedDateTime now) {
        Matcher moment = MOMENT.matcher(value);
        if (moment.matches()) {
            return moment.group(type == BuiltInType.DATE ? 1 : 2);
        }
        if (!value.contains("/") || words.length() > Understander.LONGEST_TEXT) {
            return value;
        }
        return ValueReader.of(locale).find(words, Set.of(type), now).stream()
                .filter(mention -> !mention.doubtful())
                .map(Mention::value)
                .findFirst()
                .orElse(Progress.NOT_UNDERSTOOD);
    }

    /** "order.drink" is OrderDrinkIntent, and "Help" is AMAZON.HelpIntent, unless the model has that very name. */
    private static Optional<String> closest(String name, List<String> known) {
        String bare = bare(name);
        return known.contains(name)
                ? Optional.of(name)
                : known.stream().filter(each -> bare(each).equals(bare)).findFirst();
    }

    private static String bare(String name) {
        return DECORATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}

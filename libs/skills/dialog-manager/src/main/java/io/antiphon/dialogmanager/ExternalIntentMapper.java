package io.antiphon.dialogmanager;

import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.builtintypes.BuiltInValueFinder;
import io.antiphon.builtintypes.ValueMention;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Slot;
import io.antiphon.conversation.SlotValue;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.SlotDefinition;
import io.antiphon.understanding.LanguageUnderstander;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Maps an intent that another platform has recognized to the names and value formats of the skill's interaction model.
 */
final class ExternalIntentMapper {

    /** The intents that a channel may send even if the model does not declare them. */
    private static final List<String> STANDARD_INTENTS =
            List.of(Intent.HELP, Intent.STOP, Intent.CANCEL, Intent.YES, Intent.NO, Intent.FALLBACK);

    private static final Pattern DECORATION = Pattern.compile("^amazon\\.|[^\\p{L}\\p{N}]|intent$");
    private static final Pattern DATE_TIME = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)T(\\d\\d:\\d\\d)[^/]*");

    private final InteractionModel model;
    private final Locale locale;
    private final List<String> intents;

    ExternalIntentMapper(InteractionModel model, Locale locale) {
        this.model = model;
        this.locale = locale;
        this.intents = Stream.concat(model.intents().stream().map(IntentDefinition::name), STANDARD_INTENTS.stream())
                .distinct()
                .toList();
    }

    /** Returns empty if none of the recognition's names matches an intent of the model. */
    Optional<Input> toModelIntent(ExternalRecognition recognition, ZonedDateTime now) {
        if (!(recognition.input() instanceof Intent given)) {
            return Optional.empty();
        }
        return recognition.names().stream()
                .flatMap(name -> matchName(name, intents).stream())
                .findFirst()
                .map(name -> Intent.of(name, mapSlots(name, given, recognition.words(), now)));
    }

    private List<Slot> mapSlots(String intent, Intent given, String words, ZonedDateTime now) {
        List<SlotDefinition> definitions =
                model.intent(intent).map(IntentDefinition::slots).orElse(List.of());
        List<String> names = definitions.stream().map(SlotDefinition::name).toList();
        return given.slots().values().stream()
                .filter(slot -> !slot.values().isEmpty())
                .map(slot -> matchName(slot.name(), names)
                        .map(name -> definitions.get(names.indexOf(name)))
                        .map(definition -> mapSlot(slot, definition, words, now))
                        .orElse(slot))
                .toList();
    }

    private Slot mapSlot(Slot slot, SlotDefinition definition, String words, ZonedDateTime now) {
        Optional<BuiltInType> type = BuiltInType.fromSlotType(definition.type())
                .filter(found -> found == BuiltInType.DATE || found == BuiltInType.TIME);
        return Slot.of(
                definition.name(),
                slot.values().stream()
                        .map(value -> type.map(
                                        found -> new SlotValue(dateOrTime(found, value.value(), words, now), List.of()))
                                .orElse(value))
                        .toList());
    }

    /**
     * Google sends a date or a time as a full timestamp, and a week or an evening as an interval between two
     * timestamps.
     */
    private String dateOrTime(BuiltInType type, String value, String words, ZonedDateTime now) {
        Matcher moment = DATE_TIME.matcher(value);
        if (moment.matches()) {
            return moment.group(type == BuiltInType.DATE ? 1 : 2);
        }
        if (!value.contains("/") || words.length() > LanguageUnderstander.MAX_TEXT_LENGTH) {
            return value;
        }
        return BuiltInValueFinder.of(locale).find(words, Set.of(type), now).stream()
                .filter(mention -> !mention.doubtful())
                .map(ValueMention::value)
                .findFirst()
                .orElse(IntentAnswerApplier.NOT_UNDERSTOOD);
    }

    /**
     * Prefers an exact match. Otherwise "order.drink" matches OrderDrinkIntent, and "Help" matches AMAZON.HelpIntent.
     */
    private static Optional<String> matchName(String name, List<String> known) {
        String bare = normalizeName(name);
        return known.contains(name)
                ? Optional.of(name)
                : known.stream()
                        .filter(each -> normalizeName(each).equals(bare))
                        .findFirst();
    }

    private static String normalizeName(String name) {
        return DECORATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}

package io.antiphon.dialogmanager;

import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.builtintypes.BuiltInValueFinder;
import io.antiphon.builtintypes.ValueMention;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Slot;
import io.antiphon.conversation.SlotValue;
import io.antiphon.interactionmodel.IntentDialog;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.SlotDialog;
import io.antiphon.interactionmodel.SlotValidation;
import io.antiphon.understanding.DialogQuestion;
import io.antiphon.understanding.InterpretedAnswer;
import io.antiphon.understanding.UnderstandingResult;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Moves a time such as "at 7" to the afternoon or evening, if only that reading passes the slot's validations. A time
 * that the user said with "am" or a part of the day is left alone.
 */
record AmbiguousHourResolver(InteractionModel model, Locale locale) {

    private static final Pattern BEFORE_NOON = Pattern.compile("(0[1-9]|1[01]):\\d\\d");

    /** A leading zero, as in "07:30", shows that the user means the 24-hour clock. */
    private static final Pattern LEADING_ZERO = Pattern.compile("\\D*0\\d.*");

    private static final String AFTERNOON = "AF";

    UnderstandingResult resolve(UnderstandingResult request, String words, ZonedDateTime now) {
        if (!(request.input() instanceof Intent intent)) {
            return request;
        }
        Intent resolved = intent;
        for (Slot slot : intent.slots().values()) {
            resolved = resolved.with(resolve(intent.name(), slot, words, now));
        }
        return new UnderstandingResult(resolved, request.confidence());
    }

    InterpretedAnswer resolve(InterpretedAnswer answer, DialogQuestion question, String words, ZonedDateTime now) {
        return switch (answer) {
            case InterpretedAnswer.Given given ->
                new InterpretedAnswer.Given(
                        given.verdict(),
                        given.slots().stream()
                                .map(slot -> resolve(question.intent().name(), slot, words, now))
                                .toList());
            case InterpretedAnswer.OtherRequest other ->
                new InterpretedAnswer.OtherRequest(resolve(other.understanding(), words, now));
            case InterpretedAnswer.Unclear unclear -> unclear;
        };
    }

    private Slot resolve(String intent, Slot slot, String words, ZonedDateTime now) {
        boolean isTime = model.intent(intent)
                .flatMap(definition -> definition.slot(slot.name()))
                .flatMap(definition -> BuiltInType.fromSlotType(definition.type()))
                .filter(type -> type == BuiltInType.TIME)
                .isPresent();
        if (!isTime) {
            return slot;
        }
        List<SlotValidation> rules = model.dialog().intent(intent).map(IntentDialog::slots).orElse(List.of()).stream()
                .filter(dialog -> dialog.name().equals(slot.name()))
                .map(SlotDialog::validations)
                .findFirst()
                .orElse(List.of());
        return new Slot(
                slot.name(),
                slot.values().stream()
                        .map(value -> resolve(value, rules, words, now))
                        .toList(),
                slot.confirmation());
    }

    private SlotValue resolve(SlotValue value, List<SlotValidation> rules, String words, ZonedDateTime now) {
        var validator = new SlotValueValidator(BuiltInType.TIME, now);
        if (!BEFORE_NOON.matcher(value.value()).matches()
                || rules.stream().allMatch(rule -> validator.passes(rule, value))) {
            return value;
        }
        var later = new SlotValue(LocalTime.parse(value.value()).plusHours(12).toString(), List.of());
        return rules.stream().allMatch(rule -> validator.passes(rule, later))
                        && isBare(value.value(), later.value(), words, now)
                ? later
                : value;
    }

    /** Reads the words again as if the afternoon had been named before. That changes "at 7", but not "at 7 am". */
    private boolean isBare(String time, String later, String words, ZonedDateTime now) {
        BuiltInValueFinder finder = BuiltInValueFinder.of(locale);
        Set<BuiltInType> types = Set.of(BuiltInType.TIME);
        List<ValueMention> inTheAfternoon = finder.find(words, types, now, AFTERNOON);
        return finder.find(words, types, now).stream()
                .filter(mention -> mention.value().equals(time))
                .max(Comparator.comparingInt(mention -> mention.end() - mention.start()))
                .filter(said -> !LEADING_ZERO
                        .matcher(words.substring(said.start(), said.end()))
                        .matches())
                .filter(said -> inTheAfternoon.stream()
                        .anyMatch(other -> other.start() == said.start()
                                && other.end() == said.end()
                                && other.value().equals(later)))
                .isPresent();
    }
}

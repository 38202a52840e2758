package io.antiphon.export;

import io.antiphon.interactionmodel.DialogPrompt;
import io.antiphon.interactionmodel.IntentDialog;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.SlotDefinition;
import io.antiphon.interactionmodel.SlotDialog;
import io.antiphon.interactionmodel.SlotValidation;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Period;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Writes the {@code dialog} and {@code prompts} sections of an Alexa interaction model. */
record AlexaDialogWriter(InteractionModel model, ObjectNode whole) {

    void write() {
        ArrayNode intents = whole.putObject("dialog")
                .put("delegationStrategy", model.dialog().delegationStrategy().name())
                .putArray("intents");
        for (IntentDialog intent : model.dialog().intents().values()) {
            ObjectNode json = intents.addObject()
                    .put("name", intent.name())
                    .put("delegationStrategy", intent.delegationStrategy().name())
                    .put("confirmationRequired", intent.confirmationRequired());
            addPromptReference(json.putObject("prompts"), "confirmation", intent.confirmationPrompt());
            json.putArray("slots")
                    .addAll(intent.slots().stream()
                            .map(slot -> slot(intent, slot))
                            .toList());
        }
    }

    private ObjectNode slot(IntentDialog intent, SlotDialog slot) {
        ObjectNode json = ExportResult.object()
                .put("name", slot.name())
                .put(
                        "type",
                        model.intent(intent.name())
                                .flatMap(found -> found.slot(slot.name()))
                                .map(SlotDefinition::type)
                                .orElse(""))
                .put("elicitationRequired", slot.elicitationRequired())
                .put("confirmationRequired", slot.confirmationRequired());
        ObjectNode prompts = json.putObject("prompts");
        addPromptReference(prompts, "elicitation", slot.elicitationPrompt());
        addPromptReference(prompts, "confirmation", slot.confirmationPrompt());
        for (SlotValidation validation : slot.validations()) {
            ObjectNode rule = rule(validation);
            addPromptReference(rule, "prompt", validation.prompt());
            json.withArrayProperty("validations").add(rule);
        }
        return json;
    }

    private void addPromptReference(ObjectNode from, String field, DialogPrompt prompt) {
        if (prompt.isEmpty()) {
            return;
        }
        ArrayNode prompts = whole.withArrayProperty("prompts");
        String id = "Prompt." + (prompts.size() + 1);
        from.put(field, id);
        ArrayNode variations = prompts.addObject().put("id", id).putArray("variations");
        prompt.variations()
                .forEach(variation -> variations.add(
                        switch (variation) {
                            case DialogPrompt.PlainText(String text) ->
                                typed("PlainText").put("value", text);
                            case DialogPrompt.Ssml(String ssml) -> typed("SSML").put("value", ssml);
                        }));
    }

    private static ObjectNode rule(SlotValidation validation) {
        return switch (validation) {
            case SlotValidation.HasEntityResolutionMatch rule -> typed("hasEntityResolutionMatch");
            case SlotValidation.InSet rule -> set("isInSet", rule.values());
            case SlotValidation.NotInSet rule -> set("isNotInSet", rule.values());
            case SlotValidation.GreaterThan rule -> typed("isGreaterThan").put("value", rule.value());
            case SlotValidation.GreaterThanOrEqualTo rule ->
                typed("isGreaterThanOrEqualTo").put("value", rule.value());
            case SlotValidation.LessThan rule -> typed("isLessThan").put("value", rule.value());
            case SlotValidation.LessThanOrEqualTo rule ->
                typed("isLessThanOrEqualTo").put("value", rule.value());
            case SlotValidation.InDuration rule -> span("isInDuration", rule.start(), rule.end());
            case SlotValidation.NotInDuration rule -> span("isNotInDuration", rule.start(), rule.end());
        };
    }

    private static ObjectNode typed(String type) {
        return ExportResult.object().put("type", type);
    }

    private static ObjectNode set(String type, List<String> values) {
        ObjectNode json = typed(type);
        values.forEach(json.putArray("values")::add);
        return json;
    }

    private static ObjectNode span(
            String type, SlotValidation.@Nullable Bound start, SlotValidation.@Nullable Bound end) {
        ObjectNode json = typed(type);
        if (start != null) {
            json.put("start", text(start));
        }
        if (end != null) {
            json.put("end", text(end));
        }
        return json;
    }

    /**
     * Formats a bound. In a negative duration, Java puts a minus sign before each part, but Amazon expects one at the
     * start.
     */
    private static String text(SlotValidation.Bound bound) {
        return switch (bound) {
            case SlotValidation.OnDate(LocalDate date) -> date.toString();
            case SlotValidation.AtTime(LocalTime time) -> time.toString();
            case SlotValidation.Offset(Period period, Duration duration) -> {
                String parts = duration.isZero()
                        ? period.toString()
                        : (period.isZero() ? "P" : period.toString())
                                + duration.toString().substring(1);
                yield parts.contains("-") ? "-" + parts.replace("-", "") : parts;
            }
        };
    }
}

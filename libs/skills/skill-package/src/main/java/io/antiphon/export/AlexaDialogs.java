package io.antiphon.export;

import io.antiphon.interactionmodel.IntentDialog;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.Prompt;
import io.antiphon.interactionmodel.SlotDefinition;
import io.antiphon.interactionmodel.SlotDialog;
import io.antiphon.interactionmodel.Validation;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Period;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Adds a model's {@code dialog} and {@code prompts} to its JSON. */
record AlexaDialogs(InteractionModel model, ObjectNode whole) {

    void write() {
        ArrayNode intents = whole.putObject("dialog")
                .put("delegationStrategy", model.dialog().delegationStrategy().name())
                .putArray("intents");
        for (IntentDialog intent : model.dialog().intents().values()) {
            ObjectNode json = intents.addObject()
                    .put("name", intent.name())
                    .put("delegationStrategy", intent.delegationStrategy().name())
                    .put("confirmationRequired", intent.confirmationRequired());
            refer(json.putObject("prompts"), "confirmation", intent.confirmationPrompt());
            json.putArray("slots")
                    .addAll(intent.slots().stream()
                            .map(slot -> slot(intent, slot))
                            .toList());
        }
    }

    private ObjectNode slot(IntentDialog intent, SlotDialog slot) {
        ObjectNode json = Exported.object()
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
        refer(prompts, "elicitation", slot.elicitationPrompt());
        refer(prompts, "confirmation", slot.confirmationPrompt());
        for (Validation validation : slot.validations()) {
            ObjectNode rule = rule(validation);
            refer(rule, "prompt", validation.prompt());
            json.withArrayProperty("validations").add(rule);
        }
        return json;
    }

    private void refer(ObjectNode from, String field, Prompt prompt) {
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
                            case Prompt.PlainText(String text) ->
                                typed("PlainText").put("value", text);
                            case Prompt.Ssml(String ssml) -> typed("SSML").put("value", ssml);
                        }));
    }

    private static ObjectNode rule(Validation validation) {
        return switch (validation) {
            case Validation.HasEntityResolutionMatch rule -> typed("hasEntityResolutionMatch");
            case Validation.InSet rule -> set("isInSet", rule.values());
            case Validation.NotInSet rule -> set("isNotInSet", rule.values());
            case Validation.GreaterThan rule -> typed("isGreaterThan").put("value", rule.value());
            case Validation.GreaterThanOrEqualTo rule ->
                typed("isGreaterThanOrEqualTo").put("value", rule.value());
            case Validation.LessThan rule -> typed("isLessThan").put("value", rule.value());
            case Validation.LessThanOrEqualTo rule ->
                typed("isLessThanOrEqualTo").put("value", rule.value());
            case Validation.InDuration rule -> span("isInDuration", rule.start(), rule.end());
            case Validation.NotInDuration rule -> span("isNotInDuration", rule.start(), rule.end());
        };
    }

    private static ObjectNode typed(String type) {
        return Exported.object().put("type", type);
    }

    private static ObjectNode set(String type, List<String> values) {
        ObjectNode json = typed(type);
        values.forEach(json.putArray("values")::add);
        return json;
    }

    private static ObjectNode span(String type, Validation.@Nullable Bound start, Validation.@Nullable Bound end) {
        ObjectNode json = typed(type);
        Optional.ofNullable(start).ifPresent(bound -> json.put("start", text(bound)));
        Optional.ofNullable(end).ifPresent(bound -> json.put("end", text(bound)));
        return json;
    }

    /** Java puts a minus before each part of a span, and Amazon one before the whole. */
    private static String text(Validation.Bound bound) {
        return switch (bound) {
            case Validation.OnDate(LocalDate date) -> date.toString();
            case Validation.AtTime(LocalTime time) -> time.toString();
            case Validation.Offset(Period period, Duration duration) -> {
                String parts = duration.isZero()
                        ? period.toString()
                        : (period.isZero() ? "P" : period.toString())
                                + duration.toString().substring(1);
                yield parts.contains("-") ? "-" + parts.replace("-", "") : parts;
            }
        };
    }
}

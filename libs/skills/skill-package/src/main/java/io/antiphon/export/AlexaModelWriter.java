package io.antiphon.export;

import io.antiphon.conversation.Intent;
import io.antiphon.interactionmodel.FallbackSensitivity;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.SampleUtterance;
import io.antiphon.interactionmodel.SlotDefinition;
import io.antiphon.interactionmodel.SlotType;
import java.util.List;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Writes an interaction model in Amazon's JSON format. */
final class AlexaModelWriter {
    /** Amazon rejects a model that lacks these intents. */
    private static final List<String> REQUIRED =
            List.of(Intent.CANCEL, Intent.HELP, Intent.STOP, "AMAZON.NavigateHomeIntent");

    private AlexaModelWriter() {}

    static ObjectNode toJson(InteractionModel model) {
        ObjectNode whole = ExportResult.object();
        ObjectNode language = whole.putObject("languageModel").put("invocationName", model.invocationName());
        if (model.fallbackSensitivity() != FallbackSensitivity.LOW) {
            language.withObject("/modelConfiguration/fallbackIntentSensitivity")
                    .put("level", model.fallbackSensitivity().name());
        }
        ArrayNode intents = language.putArray("intents");
        model.intents().forEach(intent -> intents.add(intent(intent)));
        REQUIRED.stream()
                .filter(name -> model.intent(name).isEmpty())
                .forEach(name -> intents.add(intent(new IntentDefinition(name, List.of(), List.of()))));
        language.putArray("types")
                .addAll(model.types().values().stream()
                        .map(AlexaModelWriter::type)
                        .toList());
        if (!model.dialog().intents().isEmpty()) {
            new AlexaDialogWriter(model, whole).write();
        }
        return ExportResult.object().set("interactionModel", whole);
    }

    private static ObjectNode intent(IntentDefinition intent) {
        ObjectNode json = withSamples(ExportResult.object().put("name", intent.name()), intent.samples());
        for (SlotDefinition slot : intent.slots()) {
            ObjectNode own = json.withArrayProperty("slots")
                    .addObject()
                    .put("name", slot.name())
                    .put("type", slot.type());
            if (!slot.samples().isEmpty()) {
                withSamples(own, slot.samples());
            }
            if (slot.multipleValues()) {
                own.putObject("multipleValues").put("enabled", true);
            }
        }
        return json;
    }

    private static ObjectNode withSamples(ObjectNode json, List<SampleUtterance> samples) {
        samples.stream().map(SampleUtterance::text).distinct().forEach(json.putArray("samples")::add);
        return json;
    }

    private static ObjectNode type(SlotType type) {
        ObjectNode json = ExportResult.object().put("name", type.name());
        ArrayNode values = json.putArray("values");
        for (SlotType.Value value : type.values()) {
            ObjectNode entry = values.addObject();
            if (value.id() != null) {
                entry.put("id", value.id());
            }
            ObjectNode name = entry.putObject("name").put("value", value.name());
            value.synonyms()
                    .forEach(synonym -> name.withArrayProperty("synonyms").add(synonym));
        }
        return json;
    }
}

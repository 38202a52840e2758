package io.antiphon.routing.yaml;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.DialogStep;
import io.antiphon.conversation.DynamicEntities;
import io.antiphon.conversation.Intent;
import io.antiphon.sdk.Step;
import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.skillpackage.source.UnknownFieldChecker;
import io.antiphon.templates.JsonTemplate;
import io.antiphon.templates.TemplateValues;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** Reads a handler's {@code elicit}, {@code confirm}, {@code delegate} and {@code entities}. */
final class DialogActionReader {

    private DialogActionReader() {}

    static YamlActionReader.ActionPart read(SourceNode handler, SkillYamlReferenceChecker references) {
        var steps = new ArrayList<Attachment>();
        handler.get("elicit")
                .text()
                .map(slot -> DialogStep.elicit(references.useSlot(slot, handler.get("elicit"))))
                .ifPresent(steps::add);
        handler.get("confirm")
                .text()
                .filter(slot -> !slot.equals("false"))
                .map(slot -> slot.equals("true")
                        ? DialogStep.confirmIntent()
                        : DialogStep.confirm(references.useSlot(slot, handler.get("confirm"))))
                .ifPresent(steps::add);
        handler.get("delegate")
                .text()
                .filter(intent -> !intent.equals("false"))
                .map(intent -> intent.equals("true")
                        ? DialogStep.delegate()
                        : delegate(intent, handler.get("delegate"), references))
                .ifPresent(steps::add);
        SourceNode entities = UnknownFieldChecker.of("mode", "types").rejectUnknown(handler.get("entities"));
        DynamicEntities.Mode mode = entities.get("mode").asEnum(DynamicEntities.Mode.REPLACE);
        JsonTemplate types = references.shape(entities.get("types").expectObject());
        return (step, routedTurn) -> {
            Step result = step;
            for (Attachment each : steps) {
                result = result.and(each);
            }
            return entities.isPresent() ? result.and(entities(mode, types.fill(routedTurn.variables()))) : result;
        };
    }

    private static DialogStep delegate(String intent, SourceNode place, SkillYamlReferenceChecker references) {
        references.useTrigger(intent, place);
        return new DialogStep.Delegate(Intent.of(intent));
    }

    private static DynamicEntities entities(DynamicEntities.Mode mode, JsonNode types) {
        var entries = new LinkedHashMap<String, List<DynamicEntities.Entry>>();
        types.forEachEntry((type, values) -> entries.put(
                type,
                TemplateValues.items(values).stream()
                        .map(value -> new DynamicEntities.Entry(
                                TemplateValues.text(value.isObject() ? value.path("name") : value),
                                value.hasNonNull("id") ? TemplateValues.text(value.get("id")) : null,
                                TemplateValues.items(value.path("synonyms")).stream()
                                        .map(TemplateValues::text)
                                        .toList()))
                        .toList()));
        return new DynamicEntities(mode, entries);
    }
}

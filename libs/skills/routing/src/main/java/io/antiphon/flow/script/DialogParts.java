package io.antiphon.flow.script;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.DialogStep;
import io.antiphon.conversation.DynamicEntities;
import io.antiphon.conversation.Intent;
import io.antiphon.sdk.Step;
import io.antiphon.skillpackage.KnownFields;
import io.antiphon.skillpackage.Node;
import io.antiphon.templates.Shape;
import io.antiphon.templates.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** Reads a handler's {@code elicit}, {@code confirm}, {@code delegate} and {@code entities}. */
final class DialogParts {

    private DialogParts() {}

    static ActionReader.Part read(Node handler, References references) {
        var steps = new ArrayList<Attachment>();
        handler.get("elicit")
                .text()
                .map(slot -> DialogStep.elicit(references.slot(slot, handler.get("elicit"))))
                .ifPresent(steps::add);
        handler.get("confirm")
                .text()
                .filter(slot -> !slot.equals("false"))
                .map(slot -> slot.equals("true")
                        ? DialogStep.confirmIntent()
                        : DialogStep.confirm(references.slot(slot, handler.get("confirm"))))
                .ifPresent(steps::add);
        handler.get("delegate")
                .text()
                .filter(intent -> !intent.equals("false"))
                .map(intent -> intent.equals("true")
                        ? DialogStep.delegate()
                        : delegate(intent, handler.get("delegate"), references))
                .ifPresent(steps::add);
        Node entities = KnownFields.of("mode", "types").require(handler.get("entities"));
        DynamicEntities.Mode mode = entities.get("mode").choice(DynamicEntities.Mode.REPLACE);
        Shape types = references.shape(entities.get("types").object());
        return (step, run) -> {
            Step result = step;
            for (Attachment each : steps) {
                result = result.and(each);
            }
            return entities.isPresent() ? result.and(entities(mode, types.fill(run.variables()))) : result;
        };
    }

    private static DialogStep delegate(String intent, Node place, References references) {
        references.trigger(intent, place);
        return new DialogStep.Delegate(Intent.of(intent));
    }

    private static DynamicEntities entities(DynamicEntities.Mode mode, JsonNode types) {
        var entries = new LinkedHashMap<String, List<DynamicEntities.Entry>>();
        types.forEachEntry((type, values) -> entries.put(
                type,
                Values.items(values).stream()
                        .map(value -> new DynamicEntities.Entry(
                                Values.text(value.isObject() ? value.path("name") : value),
                                value.hasNonNull("id") ? Values.text(value.get("id")) : null,
                                Values.items(value.path("synonyms")).stream()
                                        .map(Values::text)
                                        .toList()))
                        .toList()));
        return new DynamicEntities(mode, entries);
    }
}

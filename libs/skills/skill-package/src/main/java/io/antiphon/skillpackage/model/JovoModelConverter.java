package io.antiphon.skillpackage.model;

import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.skillpackage.source.SourceValue;
import io.antiphon.skillpackage.source.UnknownFieldChecker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Converts a Jovo 3 or Jovo 4 model to Alexa's format, as Jovo's own build does. The nodes keep their line numbers, so
 * the checks for Alexa models report their findings at the right lines of the Jovo file.
 */
final class JovoModelConverter {

    private static final UnknownFieldChecker MODEL =
            UnknownFieldChecker.of("invocation", "version", "intents", "inputTypes", "entityTypes", "alexa");
    private static final UnknownFieldChecker ALEXA = UnknownFieldChecker.of("interactionModel");
    private static final UnknownFieldChecker INTENT =
            UnknownFieldChecker.of("name", "phrases", "samples", "inputs", "entities", "alexa");

    private JovoModelConverter() {}

    static boolean matches(SourceNode root) {
        SourceNode intents = root.get("intents");
        return Stream.of("invocation", "inputTypes", "entityTypes", "alexa").anyMatch(root::has)
                || (intents.isObject() && !root.has("invocationName"))
                || (intents.value() instanceof SourceValue.ListValue listValue
                        && listValue.nodes().stream().anyMatch(intent -> intent.has("phrases")));
    }

    static SourceNode toAlexa(SourceNode root) {
        SourceNode alexa = ALEXA.warnOfUnknown(MODEL.warnOfUnknown(root).get("alexa"))
                .get("interactionModel")
                .expectObject();
        SourceNode added = alexa.get("languageModel").expectObject();
        var slots = new JovoSlotConverter(asNamedList(root.get("entityTypes").or(root.get("inputTypes"))));
        List<SourceNode> intents = asNamedList(root.get("intents")).stream()
                .map(intent -> convertIntent(intent, slots))
                .toList();
        SourceNode invocation = root.get("invocation");
        SourceNode language = withFields(
                added.isObject() ? added : root.withValue(new SourceValue.ObjectValue(Map.of())),
                Map.of(
                        "invocationName",
                        added.get("invocationName").or(alexaInvocationName(invocation)),
                        "intents",
                        listNode(root.get("intents"), merge(intents, added.get("intents"))),
                        "types",
                        listNode(root, merge(slots.types(), added.get("types")))));
        return withFields(alexa, Map.of("languageModel", language));
    }

    /**
     * Returns a list of objects that each have a {@code name} field. Jovo 3 writes such a list, but Jovo 4 writes an
     * object with the names as keys.
     */
    static List<SourceNode> asNamedList(SourceNode collection) {
        if (!collection.isObject()) {
            return collection.objects();
        }
        return collection.fields().entrySet().stream()
                .filter(entry -> entry.getValue().requireObject())
                .map(entry -> withFields(entry.getValue(), Map.of("name", textNode(entry.getValue(), entry.getKey()))))
                .toList();
    }

    static SourceNode withFields(SourceNode object, Map<String, SourceNode> changes) {
        var fields = new LinkedHashMap<>(object.fields());
        fields.putAll(changes);
        return object.withValue(new SourceValue.ObjectValue(fields));
    }

    static SourceNode textNode(SourceNode place, String text) {
        return place.withValue(new SourceValue.Text(text));
    }

    /** Returns an object with the given fields, overridden by the fields of the source's {@code alexa} section. */
    static SourceNode withAlexaOverrides(SourceNode source, Map<String, SourceNode> fields) {
        return withFields(
                source.withValue(new SourceValue.ObjectValue(fields)),
                source.get("alexa").expectObject().fields());
    }

    private static SourceNode convertIntent(SourceNode intent, JovoSlotConverter slots) {
        SourceNode phrases = INTENT.warnOfTypos(intent).get("phrases").or(intent.get("samples"));
        return withAlexaOverrides(
                intent,
                Map.of(
                        "name",
                        intent.get("name"),
                        "samples",
                        phrases,
                        "slots",
                        listNode(intent, slots.convertSlots(intent, phrases))));
    }

    private static SourceNode alexaInvocationName(SourceNode invocation) {
        return invocation.isObject()
                ? invocation
                        .get("alexa")
                        .or(invocation.fields().values().stream().findFirst().orElse(invocation.get("alexa")))
                : invocation;
    }

    /**
     * Appends the items of the {@code alexa} section. An item that repeats a name is merged into that intent or type.
     */
    private static List<SourceNode> merge(List<SourceNode> own, SourceNode added) {
        var merged = new ArrayList<>(own);
        var positions = new HashMap<String, Integer>();
        for (int i = 0; i < own.size(); i++) {
            positions.put(own.get(i).get("name").text().orElse(""), i);
        }
        for (SourceNode item : added.objects()) {
            Integer position = positions.remove(item.get("name").text().orElse(""));
            if (position == null) {
                merged.add(item);
            } else {
                merged.set(position, mergeItem(merged.get(position), item));
            }
        }
        return merged;
    }

    private static SourceNode mergeItem(SourceNode own, SourceNode added) {
        var fields = new LinkedHashMap<>(added.fields());
        for (String name : List.of("samples", "values")) {
            fields.computeIfPresent(
                    name,
                    (unused, more) -> listNode(
                            more,
                            Stream.concat(own.get(name).items().stream(), more.items().stream())
                                    .toList()));
        }
        fields.computeIfPresent(
                "slots", (name, more) -> listNode(more, merge(own.get(name).items(), more)));
        return withFields(own, fields);
    }

    private static SourceNode listNode(SourceNode place, List<SourceNode> items) {
        return place.withValue(new SourceValue.ListValue(items));
    }
}

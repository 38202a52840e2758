package io.antiphon.skillpackage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Rewrites a Jovo 3 or 4 model in Alexa's shape, as Jovo's own build does. Nodes keep their lines, so the one set of
 * checks reports against the Jovo file.
 */
final class JovoModel {

    private static final KnownFields MODEL =
            KnownFields.of("invocation", "version", "intents", "inputTypes", "entityTypes", "alexa");
    private static final KnownFields ALEXA = KnownFields.of("interactionModel");
    private static final KnownFields INTENT =
            KnownFields.of("name", "phrases", "samples", "inputs", "entities", "alexa");

    private JovoModel() {}

    static boolean matches(Node root) {
        Node intents = root.get("intents");
        return Stream.of("invocation", "inputTypes", "entityTypes", "alexa").anyMatch(root::has)
                || (intents.isObject() && !root.has("invocationName"))
                || (intents.value() instanceof Json.Items items
                        && items.nodes().stream().anyMatch(intent -> intent.has("phrases")));
    }

    static Node toAlexa(Node root) {
        Node alexa = ALEXA.check(MODEL.check(root).get("alexa"))
                .get("interactionModel")
                .object();
        Node added = alexa.get("languageModel").object();
        var slots = new JovoSlots(named(root.get("entityTypes").or(root.get("inputTypes"))));
        List<Node> intents = named(root.get("intents")).stream()
                .map(intent -> intent(intent, slots))
                .toList();
        Node invocation = root.get("invocation");
        Node language = with(
                added.isObject() ? added : root.holding(new Json.Fields(Map.of())),
                Map.of(
                        "invocationName",
                        added.get("invocationName").or(forAlexa(invocation)),
                        "intents",
                        list(root.get("intents"), merge(intents, added.get("intents"))),
                        "types",
                        list(root, merge(slots.types(), added.get("types")))));
        return with(alexa, Map.of("languageModel", language));
    }

    /** Jovo 3 lists objects that have a name; Jovo 4 keys them by it. Gives the former. */
    static List<Node> named(Node collection) {
        if (!collection.isObject()) {
            return collection.objects();
        }
        return collection.fields().entrySet().stream()
                .filter(entry -> entry.getValue().requireObject())
                .map(entry -> with(entry.getValue(), Map.of("name", text(entry.getValue(), entry.getKey()))))
                .toList();
    }

    static Node with(Node object, Map<String, Node> changes) {
        var fields = new LinkedHashMap<>(object.fields());
        fields.putAll(changes);
        return object.holding(new Json.Fields(fields));
    }

    static Node text(Node place, String text) {
        return place.holding(new Json.Text(text));
    }

    /** The given fields, overridden by those of the source's "alexa" section. */
    static Node overridden(Node source, Map<String, Node> fields) {
        return with(
                source.holding(new Json.Fields(fields)),
                source.get("alexa").object().fields());
    }

    private static Node intent(Node intent, JovoSlots slots) {
        Node phrases = INTENT.checkTypos(intent).get("phrases").or(intent.get("samples"));
        return overridden(
                intent,
                Map.of(
                        "name",
                        intent.get("name"),
                        "samples",
                        phrases,
                        "slots",
                        list(intent, slots.of(intent, phrases))));
    }

    private static Node forAlexa(Node invocation) {
        return invocation.isObject()
                ? invocation
                        .get("alexa")
                        .or(invocation.fields().values().stream().findFirst().orElse(invocation.get("alexa")))
                : invocation;
    }

    /** An item of the "alexa" section that repeats a name adds to that intent or type. */
    private static List<Node> merge(List<Node> own, Node added) {
        var merged = new ArrayList<>(own);
        var positions = new HashMap<String, Integer>();
        for (int i = 0; i < own.size(); i++) {
            positions.put(own.get(i).get("name").text().orElse(""), i);
        }
        for (Node item : added.objects()) {
            Integer position = positions.remove(item.get("name").text().orElse(""));
            if (position == null) {
                merged.add(item);
            } else {
                merged.set(position, join(merged.get(position), item));
            }
        }
        return merged;
    }

    private static Node join(Node own, Node added) {
        var fields = new LinkedHashMap<>(added.fields());
        for (String name : List.of("samples", "values")) {
            fields.computeIfPresent(
                    name,
                    (unused, more) -> list(
                            more,
                            Stream.concat(own.get(name).items().stream(), more.items().stream())
                                    .toList()));
        }
        fields.computeIfPresent(
                "slots", (name, more) -> list(more, merge(own.get(name).items(), more)));
        return with(own, fields);
    }

    private static Node list(Node place, List<Node> items) {
        return place.holding(new Json.Items(items));
    }
}

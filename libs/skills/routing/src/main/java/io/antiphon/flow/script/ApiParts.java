package io.antiphon.flow.script;

import io.antiphon.sdk.Conversations;
import io.antiphon.skillpackage.KnownFields;
import io.antiphon.skillpackage.Node;
import io.antiphon.templates.Shape;
import io.antiphon.templates.Values;
import java.util.LinkedHashMap;
import tools.jackson.databind.JsonNode;

/** Reads a handler's {@code result} and {@code handOver}, which are for the skill's dialogs in ACDL. */
final class ApiParts {

    static final KnownFields HAND_OVER = KnownFields.of("event", "intent", "slots");

    private ApiParts() {}

    static ActionReader.Part result(Node node, References references) {
        Shape result = references.shape(node);
        return (step, run) -> step.and(Conversations.result(result.fill(run.variables())));
    }

    /** {@code true} alone hands over what the user has said. */
    static ActionReader.Part handOver(Node node, References references) {
        if (!node.isObject()) {
            boolean wanted = node.flag();
            return (step, run) -> wanted ? step.and(Conversations.start()) : step;
        }
        if (HAND_OVER.require(node).has("event") == node.has("intent")) {
            node.error(
                    "The handover must name an event of the dialogs or an intent of the skill's.",
                    "Write it like: handOver: {event: findFlight, slots: {to: Oslo}}");
        }
        node.get("intent").text().ifPresent(intent -> references.trigger(intent, node.get("intent")));
        Shape fields = references.shape(node);
        return (step, run) -> {
            JsonNode given = fields.fill(run.variables());
            var slots = new LinkedHashMap<String, String>();
            given.path("slots").forEachEntry((name, value) -> slots.put(name, Values.text(value)));
            return step.and(
                    given.has("event")
                            ? Conversations.start(Values.text(given.path("event")), slots)
                            : Conversations.leave(Values.text(given.path("intent")), slots));
        };
    }
}

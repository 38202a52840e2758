package io.antiphon.routing.yaml;

import io.antiphon.sdk.Conversations;
import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.skillpackage.source.UnknownFieldChecker;
import io.antiphon.templates.JsonTemplate;
import io.antiphon.templates.TemplateValues;
import java.util.LinkedHashMap;
import tools.jackson.databind.JsonNode;

/** Reads a handler's {@code result} and {@code handOver}, which are for the skill's dialogs in ACDL. */
final class AcdlActionReader {

    static final UnknownFieldChecker HAND_OVER = UnknownFieldChecker.of("event", "intent", "slots");

    private AcdlActionReader() {}

    static YamlActionReader.ActionPart result(SourceNode node, SkillYamlReferenceChecker references) {
        JsonTemplate result = references.shape(node);
        return (step, routedTurn) -> step.and(Conversations.result(result.fill(routedTurn.variables())));
    }

    /** The value {@code true} passes the user's utterance to the ACDL dialogs. */
    static YamlActionReader.ActionPart handOver(SourceNode node, SkillYamlReferenceChecker references) {
        if (!node.isObject()) {
            boolean wanted = node.asBoolean();
            return (step, routedTurn) -> wanted ? step.and(Conversations.start()) : step;
        }
        if (HAND_OVER.rejectUnknown(node).has("event") == node.has("intent")) {
            node.error(
                    "The handover must name either an ACDL event or one of the skill's intents.",
                    "Write it like: handOver: {event: findFlight, slots: {to: Oslo}}");
        }
        node.get("intent").text().ifPresent(intent -> references.useTrigger(intent, node.get("intent")));
        JsonTemplate fields = references.shape(node);
        return (step, routedTurn) -> {
            JsonNode given = fields.fill(routedTurn.variables());
            var slots = new LinkedHashMap<String, String>();
            given.path("slots").forEachEntry((name, value) -> slots.put(name, TemplateValues.text(value)));
            return step.and(
                    given.has("event")
                            ? Conversations.start(TemplateValues.text(given.path("event")), slots)
                            : Conversations.leave(TemplateValues.text(given.path("intent")), slots));
        };
    }
}

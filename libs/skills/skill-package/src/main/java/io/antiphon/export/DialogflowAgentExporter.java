package io.antiphon.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.SampleUtterance;
import io.antiphon.interactionmodel.SlotDefinition;
import io.antiphon.skillpackage.SkillPackage;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.SequencedMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Exports a skill as a Dialogflow ES agent. The agent recognizes the skill's intents and leaves everything else to its
 * webhook.
 */
public final class DialogflowAgentExporter {
    private final ExportResult result = new ExportResult();

    /** One model for each language, by Dialogflow's language code. */
    private final SequencedMap<String, InteractionModel> models = new LinkedHashMap<>();

    private DialogflowAgentExporter(SkillPackage skill) {
        skill.models().entrySet().stream()
                .sorted(Comparator.comparing(model -> !model.getKey().equals(Locale.US)))
                .forEach(model -> {
                    if (models.putIfAbsent(language(model.getKey()), model.getValue()) != null) {
                        result.notes()
                                .add("The model for %s is left out: an agent can have only one model for each language."
                                        .formatted(model.getKey().toLanguageTag()));
                    }
                });
    }

    public static ExportResult export(SkillPackage skill, @Nullable String webhook) {
        return new DialogflowAgentExporter(skill).write(webhook);
    }

    private ExportResult write(@Nullable String webhook) {
        List<String> languages = models.isEmpty() ? List.of("en") : List.copyOf(models.keySet());
        ObjectNode agent = ExportResult.object()
                .put("language", languages.getFirst())
                .put("defaultTimezone", "Etc/GMT")
                .put("isPrivate", true)
                .put("mlMinConfidence", 0.6)
                .put("onePlatformApiVersion", "v2");
        languages.stream().skip(1).forEach(agent.putArray("supportedLanguages")::add);
        agent.putObject("webhook").put("url", requireNonNullElse(webhook, "")).put("available", webhook != null);
        result.add("agent.json", agent);
        result.add("package.json", ExportResult.object().put("version", "1.0.0"));
        result.notes()
                .add(
                        "In the agent's fulfillment, give the webhook %sthe credentials that you set for the skill's dialogflow-es channel."
                                .formatted(webhook == null ? "its URL and " : ""));

        ObjectNode welcome = intent("Default Welcome Intent", "input.welcome", List.of());
        welcome.withArrayProperty("events").addObject().put("name", "WELCOME");
        result.add("intents/Default Welcome Intent.json", welcome);
        result.add(
                "intents/Default Fallback Intent.json",
                intent("Default Fallback Intent", "input.unknown", List.of()).put("fallbackIntent", true));
        models.forEach(this::write);
        return result;
    }

    private void write(String language, InteractionModel model) {
        var entities = new DialogflowEntityWriter(model);
        for (IntentDefinition intent : model.intents()) {
            // An intent without phrases is not exported. Its utterances reach the fallback intent, where Antiphon
            // interprets the text itself.
            List<ObjectNode> phrases = intent.samples().stream()
                    .filter(sample -> !isOnlyFreeText(sample, intent, entities))
                    .map(sample -> phrase(sample, intent, entities).put("lang", language))
                    .toList();
            if (!phrases.isEmpty()) {
                List<ObjectNode> parameters = slots(intent.name())
                        .map(slot -> parameter(intent, slot, entities))
                        .toList();
                result.add("intents/" + intent.name() + ".json", intent(intent.name(), intent.name(), parameters));
                result.add(
                        "intents/%s_usersays_%s.json".formatted(intent.name(), language),
                        JsonNodeFactory.instance.arrayNode().addAll(phrases));
            }
        }
        entities.addTo(result, language);
    }

    /**
     * Returns whether the sample consists only of free-text slots. Such a sample would match everything that a user
     * says.
     */
    private static boolean isOnlyFreeText(
            SampleUtterance sample, IntentDefinition intent, DialogflowEntityWriter entities) {
        return sample.parts().size() == sample.slots().size()
                && sample.slots().stream()
                        .allMatch(name -> entities.isFreeText(
                                intent.slot(name).orElseThrow().type()));
    }

    /** Returns the intent's slots from all languages, because in Dialogflow the languages share one intent. */
    private Stream<SlotDefinition> slots(String intent) {
        var byName = new LinkedHashMap<String, SlotDefinition>();
        models.values()
                .forEach(model -> model.intent(intent)
                        .ifPresent(found -> found.slots().forEach(slot -> byName.putIfAbsent(slot.name(), slot))));
        return byName.values().stream();
    }

    private static ObjectNode intent(String name, String action, List<ObjectNode> parameters) {
        ObjectNode json = ExportResult.object()
                .put("id", id(name))
                .put("name", name)
                .put("auto", true)
                .put("priority", 500_000)
                .put("webhookUsed", true)
                .put("fallbackIntent", false);
        json.putArray("contexts");
        json.putArray("events");
        json.putArray("responses")
                .addObject()
                .put("action", action)
                .putArray("parameters")
                .addAll(parameters);
        return json;
    }

    /** No parameter is marked as required, because Antiphon's dialog manager asks for missing slots. */
    private static ObjectNode parameter(IntentDefinition intent, SlotDefinition slot, DialogflowEntityWriter entities) {
        return ExportResult.object()
                .put("id", id(intent.name() + " " + slot.name()))
                .put("name", slot.name())
                .put("dataType", entities.entityOf(slot.type()))
                .put("value", "$" + slot.name())
                .put("required", false)
                .put("isList", slot.multipleValues());
    }

    private static ObjectNode phrase(SampleUtterance sample, IntentDefinition intent, DialogflowEntityWriter entities) {
        ObjectNode json = ExportResult.object()
                .put("id", id(intent.name() + " " + sample.text()))
                .put("isTemplate", false);
        ArrayNode data = json.putArray("data");
        for (int i = 0; i < sample.parts().size(); i++) {
            if (i > 0) {
                data.addObject().put("text", " ").put("userDefined", false);
            }
            switch (sample.parts().get(i)) {
                case SampleUtterance.Words(String text) ->
                    data.addObject().put("text", text).put("userDefined", false);
                case SampleUtterance.SlotRef(String name) -> {
                    String type = intent.slot(name).orElseThrow().type();
                    data.addObject()
                            .put("text", entities.example(type))
                            .put("alias", name)
                            .put("meta", entities.entityOf(type))
                            .put("userDefined", true);
                }
            }
        }
        return json;
    }

    /** Derives an id from the name. The id is the same in every export, so a new import replaces the previous one. */
    static String id(String name) {
        return UUID.nameUUIDFromBytes(name.getBytes(UTF_8)).toString();
    }

    /** Returns Dialogflow's language code. Only these four root languages have a country in their code. */
    private static String language(Locale locale) {
        return List.of("pt-BR", "zh-CN", "zh-TW", "zh-HK").contains(locale.toLanguageTag())
                ? locale.toLanguageTag().toLowerCase(Locale.ROOT)
                : locale.getLanguage();
    }
}

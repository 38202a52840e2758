package io.antiphon.export;

import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.SlotType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Maps the slot types of an interaction model to Dialogflow entity types, and writes the files of the custom ones. */
final class DialogflowEntityWriter {
    private static final Equivalent ANY = new Equivalent(".*", "@sys.any", "something");

    /** Dialogflow's system entities. The example values work in every language. */
    private static final List<Equivalent> SYSTEM = List.of(
            new Equivalent("NUMBER|FOUR_DIGIT_NUMBER", "@sys.number", "3"),
            new Equivalent("Ordinal", "@sys.ordinal", "2."),
            new Equivalent("DATE", "@sys.date", "2030-06-01"),
            new Equivalent("TIME", "@sys.time", "14:30"),
            new Equivalent("DURATION", "@sys.duration", "5 min"),
            new Equivalent("PhoneNumber", "@sys.phone-number", "202 555 0100"),
            new Equivalent("City|\\w+_CITY", "@sys.geo-city", "Paris"),
            new Equivalent("Country", "@sys.geo-country", "Portugal"),
            new Equivalent("FirstName|\\w+_FIRST_NAME|Person", "@sys.person", "Anna"),
            new Equivalent("Color", "@sys.color", "beige"));

    private record Equivalent(String types, String entity, String example) {}

    private final InteractionModel model;
    private final Map<String, Integer> examplesGiven = new HashMap<>();

    DialogflowEntityWriter(InteractionModel model) {
        this.model = model;
    }

    String entityOf(String type) {
        return type.startsWith("AMAZON.") ? systemEntity(type).entity() : "@" + name(type);
    }

    boolean isFreeText(String type) {
        return entityOf(type).equals(ANY.entity());
    }

    /**
     * Returns an example value. Successive calls cycle through the type's values, so that the agent is trained on
     * several.
     */
    String example(String type) {
        List<SlotType.Value> values = Optional.ofNullable(model.types().get(type))
                .map(SlotType::values)
                .orElse(List.of());
        return values.isEmpty()
                ? systemEntity(type).example()
                : values.get((examplesGiven.merge(type, 1, Integer::sum) - 1) % values.size())
                        .name();
    }

    void addTo(ExportResult result, String language) {
        for (SlotType type : model.types().values()) {
            if (type.name().startsWith("AMAZON.")) {
                continue;
            }
            String name = name(type.name());
            result.add(
                    "entities/" + name + ".json",
                    ExportResult.object()
                            .put("id", DialogflowAgentExporter.id("@" + name))
                            .put("name", name)
                            .put("isOverridable", true)
                            .put("isEnum", false)
                            .put("automatedExpansion", true));
            ArrayNode entries = JsonNodeFactory.instance.arrayNode();
            type.values()
                    .forEach(value -> value.synonyms()
                            .forEach(entries.addObject()
                                    .put("value", value.name())
                                    .putArray("synonyms")
                                    .add(value.name())::add));
            result.add("entities/%s_entries_%s.json".formatted(name, language), entries);
        }
    }

    private static String name(String type) {
        return type.replaceAll("[^A-Za-z0-9_-]", "_");
    }

    private static Equivalent systemEntity(String type) {
        return SYSTEM.stream()
                .filter(each -> type.matches("AMAZON\\.(" + each.types() + ")"))
                .findFirst()
                .orElse(ANY);
    }
}

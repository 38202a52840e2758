package io.antiphon.skillpackage.model;

import static io.antiphon.skillpackage.findings.FindingText.quote;

import io.antiphon.interactionmodel.SlotType;
import io.antiphon.skillpackage.amazonnames.AmazonNames;
import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.skillpackage.source.SourceValue;
import io.antiphon.skillpackage.source.UnknownFieldChecker;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the slot types of an interaction model. */
final class SlotTypeReader {

    private static final UnknownFieldChecker TYPE = UnknownFieldChecker.of("name", "values", "valueSupplier");
    private static final UnknownFieldChecker VALUE = UnknownFieldChecker.of("id", "name");
    private static final UnknownFieldChecker VALUE_NAME = UnknownFieldChecker.of("value", "synonyms");
    private static final UnknownFieldChecker FLAT_VALUE =
            UnknownFieldChecker.of("id", "key", "name", "value", "synonyms");

    private SlotTypeReader() {}

    static Map<String, SlotType> read(SourceNode list) {
        var types = new LinkedHashMap<String, SlotType>();
        var declared = new DuplicateNameChecker("slot type");
        for (SourceNode node : list.objects()) {
            SourceNode nameNode = TYPE.warnOfUnknown(node).get("name");
            Optional<String> name = nameNode.requiredText("The slot type").map(text -> correctSpelling(text, nameNode));
            List<SlotType.Value> values = readValues(name.orElse(""), node);
            if (name.isPresent() && declared.add(name.get(), nameNode)) {
                types.put(name.get(), new SlotType(name.get(), values));
            }
        }
        return types;
    }

    /** Returns the type's name. A built-in name in the wrong case is corrected, with a warning. */
    static String correctSpelling(String written, SourceNode where) {
        String name = AmazonNames.SLOT_TYPES.officialSpelling(written).orElse(written);
        if (!name.equals(written)) {
            where.warn(
                    "The slot type %s is read as %s.".formatted(quote(written), quote(name)),
                    "Use Amazon's upper and lower case.");
        }
        return name;
    }

    private static List<SlotType.Value> readValues(String type, SourceNode node) {
        SourceNode supplier = node.get("valueSupplier").expectObject();
        var nodes = new ArrayList<>(node.get("values").items());
        nodes.addAll(supplier.get("values").items());
        if (supplier.isObject() && !supplier.has("values")) {
            supplier.warn(
                    "The slot type %s takes values from a catalog or other supplier, which is not supported."
                            .formatted(quote(type)),
                    "List the values in the model, under \"values\".");
        } else if (nodes.isEmpty() && !AmazonNames.looksBuiltIn(type)) {
            node.get("name")
                    .warn(
                            "The slot type %s has no values.".formatted(quote(type)),
                            "Add values, unless the skill sends them as dynamic entities.");
        }
        return nodes.stream().flatMap(value -> readValue(value).stream()).toList();
    }

    /**
     * Reads one value. Alexa nests the value and its synonyms under {@code name}. Jovo puts them next to the id, or
     * uses a plain string.
     */
    private static Optional<SlotType.Value> readValue(SourceNode node) {
        if (!node.isObject()) {
            return readValueName(node).map(name -> new SlotType.Value(name, null, List.of()));
        }
        boolean nested = node.get("name").isObject();
        SourceNode words = nested
                ? VALUE_NAME.warnOfUnknown(VALUE.warnOfUnknown(node).get("name"))
                : FLAT_VALUE.warnOfUnknown(node);
        Optional<String> id = node.get("id").or(node.get("key")).text();
        List<String> synonyms = words.get("synonyms").texts();
        SourceNode name = words.get("value").or(words.get("name"));
        if (!name.isPresent()) {
            name.requiredText("The slot value");
            return Optional.empty();
        }
        return readValueName(name).map(text -> new SlotType.Value(text, id.orElse(null), synonyms));
    }

    private static Optional<String> readValueName(SourceNode node) {
        Optional<String> name = node.text();
        if (name.isEmpty() && (!node.isPresent() || node.value() instanceof SourceValue.Text)) {
            node.warn("The slot value is empty and is ignored.", "Add the value's text, or remove the value.");
        }
        return name;
    }
}

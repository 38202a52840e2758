package io.antiphon.skillpackage.model;

import static io.antiphon.skillpackage.findings.FindingText.quote;

import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.SampleUtterance;
import io.antiphon.interactionmodel.SlotDefinition;
import io.antiphon.skillpackage.amazonnames.AmazonNames;
import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.skillpackage.source.SourceValue;
import io.antiphon.skillpackage.source.UnknownFieldChecker;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads the intents of an interaction model, with their slots and sample utterances. */
final class IntentReader {

    private static final UnknownFieldChecker INTENT = UnknownFieldChecker.of("name", "samples", "slots");
    private static final UnknownFieldChecker SLOT = UnknownFieldChecker.of("name", "type", "samples", "multipleValues");
    private static final UnknownFieldChecker MULTIPLE_VALUES = UnknownFieldChecker.of("enabled");

    private final Set<String> definedTypes;
    private final Map<String, String> intentsBySample = new HashMap<>();

    IntentReader(Set<String> definedTypes) {
        this.definedTypes = definedTypes;
    }

    List<IntentDefinition> read(SourceNode list) {
        var intents = new ArrayList<IntentDefinition>();
        var declared = new DuplicateNameChecker("intent");
        for (SourceNode node : list.objects()) {
            SourceNode nameNode = INTENT.warnOfUnknown(node).get("name");
            Optional<String> name = nameNode.requiredText("The intent");
            IntentDefinition intent = readIntent(name.orElse(""), node);
            if (name.isPresent() && declared.add(name.get(), nameNode)) {
                checkReachable(intent, nameNode);
                intents.add(intent);
            }
        }

        return intents;
    }

    private IntentDefinition readIntent(String name, SourceNode node) {
        var declared = new DuplicateNameChecker("slot");
        var slotNodes = new LinkedHashMap<String, SourceNode>();
        for (SourceNode slot : node.get("slots").objects()) {
            SourceNode slotName = SLOT.warnOfUnknown(slot).get("name");
            slotName.requiredText("The slot")
                    .filter(text -> declared.add(text, slotName))
                    .ifPresent(text -> slotNodes.put(text, slot));
        }
        var samples = new SampleUtteranceReader(name, slotNodes.keySet());
        List<SlotDefinition> slots = slotNodes.entrySet().stream()
                .map(slot -> readSlot(slot.getKey(), slot.getValue(), samples))
                .toList();
        if (!AmazonNames.looksBuiltIn(name) && isEmpty(node.get("samples")) && !name.isEmpty()) {
            node.get("name")
                    .warn(
                            "The intent %s has no samples, so no utterance reaches it.".formatted(quote(name)),
                            "Add sample utterances, unless the intent is only started by its name.");
        }
        return new IntentDefinition(name, samples.read(node.get("samples")), slots);
    }

    private SlotDefinition readSlot(String name, SourceNode node, SampleUtteranceReader samples) {
        SourceNode multiple = node.get("multipleValues");
        return new SlotDefinition(
                name,
                readSlotType(name, node.get("type")),
                (multiple.isObject() ? MULTIPLE_VALUES.warnOfUnknown(multiple).get("enabled") : multiple).asBoolean(),
                samples.read(node.get("samples")));
    }

    private String readSlotType(String slot, SourceNode node) {
        Optional<String> written = node.requiredText("The slot " + quote(slot));
        if (written.isEmpty()) {
            return "";
        }
        String type = SlotTypeReader.correctSpelling(written.get(), node);
        if (definedTypes.contains(type) || AmazonNames.SLOT_TYPES.contains(type)) {
            return type;
        }
        if (AmazonNames.looksBuiltIn(type)) {
            node.warn(
                    "%s is not a built-in slot type that Antiphon knows.".formatted(quote(type)),
                    node.didYouMean(type, AmazonNames.SLOT_TYPES.names())
                            + "Use a known type, or list its values under \"types\".");
        } else {
            node.error(
                    "The slot %s has the type %s, which is not defined.".formatted(quote(slot), quote(type)),
                    node.didYouMean(type, definedTypes) + "Define the type, or use a built-in one.");
        }
        return type;
    }

    private void checkReachable(IntentDefinition intent, SourceNode where) {
        String name = intent.name();
        if (AmazonNames.looksBuiltIn(name) && !AmazonNames.INTENTS.contains(name)) {
            where.warn(
                    "%s is not a built-in intent that Antiphon knows; only its own samples reach it."
                            .formatted(quote(name)),
                    where.didYouMean(name, AmazonNames.INTENTS.names()) + "Correct the name, or add samples.");
        }
        for (SampleUtterance sample : intent.samples()) {
            String other = intentsBySample.putIfAbsent(normalizedPattern(sample, intent), name);
            if (other != null && !other.equals(name)) {
                where.file()
                        .findings()
                        .warn(
                                sample.file(),
                                sample.line(),
                                "The sample %s is in both %s and %s."
                                        .formatted(quote(sample.text()), quote(other), quote(name)),
                                "Remove the sample from the intent that it should not reach.");
            }
        }
    }

    /**
     * Returns a key that is equal for samples that match the same utterances. It ignores case, accents and punctuation,
     * and replaces each slot with its type.
     */
    private static String normalizedPattern(SampleUtterance sample, IntentDefinition intent) {
        return sample.parts().stream()
                .map(part -> switch (part) {
                    case SampleUtterance.Words words ->
                        Normalizer.normalize(words.text().toLowerCase(Locale.ROOT), Normalizer.Form.NFKD)
                                .replaceAll("[\\u0300-\\u036f\\p{P}\\s]", "");
                    case SampleUtterance.SlotRef ref ->
                        "{" + intent.slot(ref.name()).map(SlotDefinition::type).orElse(ref.name()) + "}";
                })
                .collect(Collectors.joining());
    }

    static boolean isEmpty(SourceNode list) {
        return !list.isPresent()
                || (list.value() instanceof SourceValue.ListValue listValue
                        && listValue.nodes().isEmpty());
    }
}

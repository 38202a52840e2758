package io.antiphon.understanding;

import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.Sample;
import io.antiphon.interactionmodel.SlotDefinition;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Samples in a tree that shares their common beginnings. An edge is a run of words, or a slot of some type. */
final class SampleTree {
    /** Slots of one type share an edge, whatever their names. */
    record Gap(String type, boolean multipleValues) {}

    /** A sample that ends at a node, with the slots that its gaps stand for. */
    record Leaf(IntentDefinition intent, List<SlotDefinition> slots, int order) {}

    static final class Node {
        final Map<String, Node> byWords = new HashMap<>();
        final Map<Gap, Node> byGap = new LinkedHashMap<>();
        final Map<String, Leaf> leafByIntent = new LinkedHashMap<>();
        int longestWords;
    }

    private final Node root = new Node();
    private final Language language;
    private int size;

    SampleTree(Language language) {
        this.language = language;
    }

    Node root() {
        return root;
    }

    SampleTree add(IntentDefinition intent, List<Sample> samples) {
        samples.forEach(sample -> add(intent, sample));
        return this;
    }

    private void add(IntentDefinition intent, Sample sample) {
        Node node = root;
        for (Sample.Part part : sample.parts()) {
            node = switch (part) {
                case Sample.Words words ->
                    after(node, language.split(words.text()).key());
                case Sample.SlotRef ref -> after(node, intent.slot(ref.name()).orElseThrow());
            };
        }
        node.leafByIntent.putIfAbsent(intent.name(), new Leaf(intent, Samples.slots(sample, intent), size++));
    }

    private static Node after(Node node, String key) {
        node.longestWords = Math.max(node.longestWords, key.length());
        return key.isEmpty() ? node : node.byWords.computeIfAbsent(key, words -> new Node());
    }

    private static Node after(Node node, SlotDefinition slot) {
        return node.byGap.computeIfAbsent(new Gap(slot.type(), slot.multipleValues()), gap -> new Node());
    }
}

package io.antiphon.understanding;

import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.SampleUtterance;
import io.antiphon.interactionmodel.SlotDefinition;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A prefix tree of samples. An edge is a run of words, or a slot of some type. */
final class SamplePrefixTree {
    /** Slots of one type share an edge, whatever their names. */
    record SlotEdge(String type, boolean multipleValues) {}

    /** A sample that ends at a node, with the slots that its slot edges stand for. */
    record Leaf(IntentDefinition intent, List<SlotDefinition> slots, int order) {}

    static final class Node {
        final Map<String, Node> byWords = new HashMap<>();
        final Map<SlotEdge, Node> bySlot = new LinkedHashMap<>();
        final Map<String, Leaf> leafByIntent = new LinkedHashMap<>();
        int longestWords;
    }

    private final Node root = new Node();
    private final LanguageWordLists language;
    private int size;

    SamplePrefixTree(LanguageWordLists language) {
        this.language = language;
    }

    Node root() {
        return root;
    }

    SamplePrefixTree add(IntentDefinition intent, List<SampleUtterance> samples) {
        samples.forEach(sample -> add(intent, sample));
        return this;
    }

    private void add(IntentDefinition intent, SampleUtterance sample) {
        Node node = root;
        for (SampleUtterance.Part part : sample.parts()) {
            node = switch (part) {
                case SampleUtterance.Words words ->
                    after(node, language.split(words.text()).key());
                case SampleUtterance.SlotRef ref ->
                    after(node, intent.slot(ref.name()).orElseThrow());
            };
        }
        node.leafByIntent.putIfAbsent(
                intent.name(), new Leaf(intent, SampleUtteranceExtractor.slots(sample, intent), size++));
    }

    private static Node after(Node node, String key) {
        node.longestWords = Math.max(node.longestWords, key.length());
        return key.isEmpty() ? node : node.byWords.computeIfAbsent(key, words -> new Node());
    }

    private static Node after(Node node, SlotDefinition slot) {
        return node.bySlot.computeIfAbsent(new SlotEdge(slot.type(), slot.multipleValues()), edge -> new Node());
    }
}

package io.antiphon.skillpackage.model;

import static io.antiphon.skillpackage.findings.FindingText.quote;

import io.antiphon.interactionmodel.SampleUtterance;
import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.skillpackage.source.SourceValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads the sample utterances of one intent, and checks that they use only declared slots. */
record SampleUtteranceReader(String intent, Set<String> slots) {

    /** Far longer than any spoken sentence, but short enough that matching against a sample stays fast. */
    private static final int MAX_LENGTH = 2000;

    List<SampleUtterance> read(SourceNode list) {
        var samples = new ArrayList<SampleUtterance>();
        for (SourceNode node : list.items()) {
            Optional<String> text = node.text();
            if (text.isPresent()) {
                parse(text.get(), node).ifPresent(samples::add);
            } else if (!node.isPresent() || node.value() instanceof SourceValue.Text) {
                node.warn("The sample is empty and is ignored.", "Remove the empty sample.");
            }
        }
        return samples;
    }

    private Optional<SampleUtterance> parse(String text, SourceNode node) {
        if (text.length() > MAX_LENGTH) {
            node.error(
                    "The sample %s is longer than the limit of %s characters.".formatted(quote(text), MAX_LENGTH),
                    "Shorten it, or split it into several.");
            return Optional.empty();
        }
        SampleUtterance sample = SampleUtterance.parse(text, node.file().path(), node.line());
        boolean valid = true;
        for (SampleUtterance.Part part : sample.parts()) {
            valid &= check(part, text, node);
        }
        return valid ? Optional.of(sample) : Optional.empty();
    }

    private boolean check(SampleUtterance.Part part, String text, SourceNode node) {
        if (part instanceof SampleUtterance.Words(String words) && (words.contains("{") || words.contains("}"))) {
            node.error("The sample %s has an unmatched brace.".formatted(quote(text)), "Write each slot as {name}.");
            return false;
        }
        if (part instanceof SampleUtterance.SlotRef(String name) && !slots.contains(name)) {
            node.error(
                    "The sample %s names the slot %s, which the intent %s does not declare."
                            .formatted(quote(text), quote(name), quote(intent)),
                    node.didYouMean(name, slots) + "Declare the slot, or correct the sample.");
            return false;
        }
        return true;
    }
}

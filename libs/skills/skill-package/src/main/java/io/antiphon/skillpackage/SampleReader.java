package io.antiphon.skillpackage;

import io.antiphon.interactionmodel.Sample;
import static io.antiphon.skillpackage.Wording.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Splits the samples of one intent into words and slots. */
record SampleReader(String intent, Set<String> slots) {

    /** Far above anything spoken, and low enough that matching against a sample stays cheap. */
    private static final int MAX_LENGTH = 2000;

    List<Sample> read(Node list) {
        var samples = new ArrayList<Sample>();
        for (Node node : list.items()) {
            Optional<String> text = node.text();
            if (text.isPresent()) {
                parse(text.get(), node).ifPresent(samples::add);
            } else if (!node.isPresent() || node.value() instanceof Json.Text) {
                node.warn("The sample is empty and is ignored.", "Remove it.");
            }
        }
        return samples;
    }

    private Optional<Sample> parse(String text, Node node) {
        if (text.length() > MAX_LENGTH) {
            node.error(
                    "The sample %s is longer than the limit of %s characters.".formatted(quote(text), MAX_LENGTH),
                    "Shorten it, or split it into several.");
            return Optional.empty();
        }
        Sample sample = Sample.parse(text, node.file().path(), node.line());
        boolean sound = true;
        for (Sample.Part part : sample.parts()) {
            sound &= check(part, text, node);
        }
        return sound ? Optional.of(sample) : Optional.empty();
    }

    private boolean check(Sample.Part part, String text, Node node) {
        if (part instanceof Sample.Words(String words) && (words.contains("{") || words.contains("}"))) {
            node.error(
                    "The sample %s has a brace without its partner.".formatted(quote(text)),
                    "Write each slot as {name}.");
            return false;
        }
        if (part instanceof Sample.SlotRef(String name) && !slots.contains(name)) {
            node.error(
                    "The sample %s names the slot %s, which the intent %s does not declare."
                            .formatted(quote(text), quote(name), quote(intent)),
                    node.didYouMean(name, slots) + "Declare the slot, or correct the sample.");
            return false;
        }
        return true;
    }
}

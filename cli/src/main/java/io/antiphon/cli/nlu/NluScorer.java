package io.antiphon.cli.nlu;

import io.antiphon.conversation.Intent;
import io.antiphon.messages.dialog.UnderstandingSummary;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Compares the recognized intents and slots with the labels, and computes accuracy and slot F1. */
final class NluScorer {

    private static final int CONFUSIONS_SHOWN = 10;

    record Confusion(String expected, String understood, int count, String example) {}

    record SlotScore(double precision, double recall, double f1) {}

    private final UtteranceParser model;
    private final Map<List<String>, Confusion> confusions = new LinkedHashMap<>();
    private final Set<String> unknownIntents = new TreeSet<>();
    private int utterances;
    private int right;
    private int fallbacks;
    private int slotsLabelled;
    private int slotsFound;
    private int slotsRight;

    NluScorer(UtteranceParser model) {
        this.model = model;
    }

    void add(LabelledUtterance label, UnderstandingSummary understood) {
        boolean known = model.model().intent(label.intent()).isPresent()
                || label.intent().equals(Intent.FALLBACK)
                || label.intent().equals(understood.intent());
        if (!known) {
            unknownIntents.add(label.intent());
        }
        String expected = known ? label.intent() : Intent.FALLBACK;
        utterances++;
        fallbacks += understood.intent().equals(Intent.FALLBACK) ? 1 : 0;
        if (expected.equals(understood.intent())) {
            right++;
        } else {
            confusions.merge(
                    List.of(expected, understood.intent()),
                    new Confusion(expected, understood.intent(), 1, label.text()),
                    (first, next) -> new Confusion(expected, first.understood(), first.count() + 1, first.example()));
        }
        addSlots(label, understood);
    }

    int utterances() {
        return utterances;
    }

    double accuracy() {
        return ratio(right, utterances);
    }

    double fallbacks() {
        return ratio(fallbacks, utterances);
    }

    /** Returns empty if no slot is labelled. */
    Optional<SlotScore> slots() {
        if (slotsLabelled == 0) {
            return Optional.empty();
        }
        return Optional.of(new SlotScore(
                ratio(slotsRight, slotsFound),
                ratio(slotsRight, slotsLabelled),
                ratio(2 * slotsRight, slotsFound + slotsLabelled)));
    }

    List<Confusion> mostConfused() {
        return confusions.values().stream()
                .sorted(Comparator.comparingInt(confusion -> -confusion.count()))
                .limit(CONFUSIONS_SHOWN)
                .toList();
    }

    /**
     * Returns the intents that the labels name but the model lacks. Their utterances count as correct if they get the
     * fallback intent.
     */
    Set<String> unknownIntents() {
        return unknownIntents;
    }

    /**
     * A slot value is correct if the slot's name matches the label, and either the spoken words or the resolved value
     * match too.
     */
    private void addSlots(LabelledUtterance label, UnderstandingSummary understood) {
        var open = new ArrayList<>(label.slots());
        slotsLabelled += open.size();
        understood.slots().forEach((name, slot) -> {
            for (UnderstandingSummary.SlotView value : slot.values().isEmpty() ? List.of(slot) : slot.values()) {
                slotsFound++;
                open.stream()
                        .filter(labelled -> labelled.getKey().equals(name)
                                && isSame(value, model.canonicalValue(label.intent(), name, labelled.getValue())))
                        .findFirst()
                        .ifPresent(labelled -> {
                            open.remove(labelled);
                            slotsRight++;
                        });
            }
        });
    }

    private static boolean isSame(UnderstandingSummary.SlotView value, String labelled) {
        return Stream.of(value.value(), value.resolved())
                .anyMatch(form -> form != null && letters(form).equals(letters(labelled)));
    }

    private static String letters(String text) {
        return Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD)
                .replaceAll("[^\\p{L}\\p{N}]", "");
    }

    private static double ratio(int part, int whole) {
        return whole == 0 ? 0 : (double) part / whole;
    }
}

package io.antiphon.understanding;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Extracts the features by which {@link SlotTagger} scores a span of one sentence. */
final class SlotTaggerFeatures {

    private static final int LONGEST_COUNTED = 6;
    private static final int ENDING = 3;

    private final UtteranceWithSlotValues sentence;
    private final List<String> names = new ArrayList<>();
    private final List<String> classes = new ArrayList<>();

    /**
     * Prepares the features of one sentence.
     *
     * @param unfamiliar selects the indexes of the words to treat as never seen before
     */
    SlotTaggerFeatures(UtteranceWithSlotValues sentence, LanguageWordLists language, IntPredicate unfamiliar) {
        this.sentence = sentence;
        for (int i = 0; i < sentence.size(); i++) {
            String form = sentence.utterance().form(i);
            boolean digits = Character.isDigit(sentence.utterance()
                    .text()
                    .charAt(sentence.utterance().words().get(i).start()));
            String unknown = digits ? "<" + form.length() + " digits" : "<unknown";
            names.add(unfamiliar.test(i) ? unknown : form);
            classes.add(
                    digits
                            ? "<number"
                            : language.is(LanguageWordLists.WordList.PREPOSITIONS, form)
                                    ? "<preposition"
                                    : language.isFunctionWord(form)
                                            ? "<function"
                                            : unfamiliar.test(i) ? unknown : "<word");
        }
    }

    /** Returns the features of a span that starts at this word. */
    List<String> atStart(int from) {
        var features = new ArrayList<>(List.of(
                "after " + name(from - 1),
                "after " + name(from - 2) + " " + name(from - 1),
                "after a " + kind(from - 1),
                "two after " + name(from - 2),
                "first " + name(from),
                "first a " + kind(from),
                "opens " + name(from - 1) + " " + kind(from)));
        IntStream.range(Math.max(0, from - 5), from).forEach(i -> features.add("soon after " + name(i)));
        sentence.sureValues()
                .filter(value -> value.to() == from)
                .forEach(value -> features.add("after {" + value.type()));
        return features;
    }

    /** Returns the features of a span that ends before this word. */
    List<String> atEnd(int to) {
        var features = new ArrayList<>(List.of(
                "before " + name(to),
                "before " + name(to) + " " + name(to + 1),
                "before a " + kind(to),
                "two before " + name(to + 1),
                "last " + name(to - 1),
                "last a " + kind(to - 1)));
        IntStream.range(to, Math.min(names.size(), to + 4)).forEach(i -> features.add("soon before " + name(i)));
        sentence.sureValues()
                .filter(value -> value.from() == to)
                .forEach(value -> features.add("before {" + value.type()));
        return features;
    }

    /** Returns the features of a span that contains this word. */
    List<String> inside(int at) {
        String form = sentence.utterance().form(at);
        var features = new ArrayList<>(List.of(
                "has " + name(at), "has a " + kind(at), "has -" + form.substring(Math.max(0, form.length() - ENDING))));
        sentence.sureValues()
                .filter(value -> value.from() <= at && at < value.to())
                .map(value -> "has {" + value.type())
                .distinct()
                .forEach(features::add);
        return features;
    }

    /** Returns the features of the span as a whole. */
    List<String> whole(int from, int to) {
        var features = new ArrayList<String>();
        for (KnownSlotValue value : sentence.values()) {
            if (value.from() == from && value.to() == to) {
                features.add("is {" + value.type());
            }
        }
        features.add((features.isEmpty() ? "unlisted " : "known ") + Math.min(to - from, LONGEST_COUNTED));
        return features;
    }

    private String name(int at) {
        return at < 0 || at >= names.size() ? "<edge" : names.get(at);
    }

    private String kind(int at) {
        return at < 0 || at >= classes.size() ? "<edge" : classes.get(at);
    }
}

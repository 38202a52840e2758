package io.antiphon.understanding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the samples that match a sentence, by a beam search over a {@link SamplePrefixTree}. It reads the words once,
 * and keeps the best path to each tree node at each word. Only a limited number of paths continue, so no sample can
 * make the search slow.
 */
final class SampleMatcher {
    private static final int BEAM = 64;

    // The amounts that a word adds to a path's score. One unlisted word outweighs every other difference between two
    // paths.
    private static final int UNLISTED = -1000;
    private static final int FILLER = -10;
    private static final int DOUBTFUL = -4;
    private static final int SLOT = -1;
    private static final int LITERAL = 2;

    private enum Step {
        START,
        WORDS,
        KNOWN_VALUE,
        UNLISTED_VALUE
    }

    private record Path(
            SamplePrefixTree.Node node,
            int at,
            int score,
            Step step,
            @Nullable Path previous) {}

    private final UtteranceWithSlotValues sentence;
    private final TokenizedUtterance utterance;
    private final MultipleValueParser lists;
    private final List<Map<SamplePrefixTree.Node, Path>> reached = new ArrayList<>();

    private SampleMatcher(UtteranceWithSlotValues sentence, LanguageWordLists language) {
        this.sentence = sentence;
        this.utterance = sentence.utterance();
        this.lists = new MultipleValueParser(sentence, language);
        IntStream.rangeClosed(0, sentence.size()).forEach(i -> reached.add(new LinkedHashMap<>()));
    }

    /** Returns the matches with the best first. Between equal matches, the sample that was added first wins. */
    static List<SampleMatch> findMatches(
            SamplePrefixTree samples, UtteranceWithSlotValues sentence, LanguageWordLists language) {
        var search = new SampleMatcher(sentence, language);
        var fillers = new FillerWords(language);
        for (int start : fillers.starts(sentence.utterance())) {
            search.offer(new Path(samples.root(), start, start * FILLER, Step.START, null));
        }
        for (int at = 0; at < sentence.size(); at++) {
            search.reached.get(at).values().stream()
                    .sorted(Comparator.comparingInt(path -> -path.score()))
                    .limit(BEAM)
                    .forEach(search::extend);
        }
        return search.findMatches(fillers.ends(sentence.utterance()));
    }

    private void extend(Path path) {
        int from = path.at();
        for (int to = from + 1;
                to <= sentence.size() && utterance.letterCount(from, to) <= path.node().longestWords;
                to++) {
            SamplePrefixTree.Node next = nodeAfter(path.node(), from, to);
            if (next != null) {
                offer(new Path(next, to, path.score() + (to - from) * LITERAL, Step.WORDS, path));
            }
        }
        path.node().bySlot.forEach((edge, next) -> extendWithSlot(path, edge, next));
    }

    /** A word before an apostrophe may have lost its vowel, so "note qu'il pleut" matches the sample "note que {text}". */
    private SamplePrefixTree.@Nullable Node nodeAfter(SamplePrefixTree.Node node, int from, int to) {
        String key = utterance.key(from, to);
        SamplePrefixTree.Node next = node.byWords.get(key);
        return next == null && utterance.isJoined(to) ? node.byWords.get(key + "e") : next;
    }

    private void extendWithSlot(Path path, SamplePrefixTree.SlotEdge edge, SamplePrefixTree.Node next) {
        int from = path.at();
        int score = path.score() + SLOT;
        sentence.values(edge.type())
                .filter(value -> value.from() == from)
                .forEach(value -> offer(
                        new Path(next, value.to(), score + (value.doubtful() ? DOUBTFUL : 0), Step.KNOWN_VALUE, path)));
        if (edge.multipleValues()) {
            lists.ends(edge.type(), from)
                    .forEach(to -> offer(new Path(next, to, score + SLOT, Step.KNOWN_VALUE, path)));
        }
        int longest = SlotTypeKind.of(edge.type()).maxUnlistedWords();
        boolean unbounded = longest >= sentence.size() || (longest > 0 && edge.multipleValues());
        for (int to = from + 1;
                to <= sentence.size() && (unbounded || utterance.wordCount(from, to) <= longest);
                to++) {
            offer(new Path(next, to, score + (to - from) * UNLISTED, Step.UNLISTED_VALUE, path));
        }
    }

    private void offer(Path path) {
        reached.get(path.at()).merge(path.node(), path, (old, now) -> now.score() > old.score() ? now : old);
    }

    private List<SampleMatch> findMatches(List<Integer> ends) {
        record Finish(Path path, SamplePrefixTree.Leaf leaf, int score) {}
        return ends.stream()
                .flatMap(end -> reached.get(end).values().stream())
                .filter(path -> path.step() != Step.START)
                .flatMap(path -> path.node().leafByIntent.values().stream()
                        .map(leaf -> new Finish(path, leaf, path.score() + (sentence.size() - path.at()) * FILLER)))
                .sorted(Comparator.comparingInt((Finish finish) -> -finish.score())
                        .thenComparingInt(finish -> finish.leaf().order()))
                .limit(BEAM)
                .map(finish -> toMatch(finish.path(), finish.leaf(), finish.score()))
                .toList();
    }

    private SampleMatch toMatch(Path last, SamplePrefixTree.Leaf leaf, int score) {
        var spans = new ArrayList<SlotSpan>();
        var unlisted = new ArrayList<SlotSpan>();
        var literal = new ArrayList<String>();
        Path path = last;
        for (Path previous = path.previous(); previous != null; path = previous, previous = path.previous()) {
            if (path.step() == Step.WORDS) {
                literal.addAll(0, utterance.forms(previous.at(), path.at()));
            } else {
                spans.addFirst(new SlotSpan(leaf.slots().reversed().get(spans.size()), previous.at(), path.at()));
            }
            if (path.step() == Step.UNLISTED_VALUE) {
                unlisted.addFirst(spans.getFirst());
            }
        }
        return new SampleMatch(leaf.intent(), spans, unlisted, literal, score);
    }
}

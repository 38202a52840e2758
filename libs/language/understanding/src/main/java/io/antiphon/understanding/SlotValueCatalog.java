package io.antiphon.understanding;

import io.antiphon.conversation.SlotValue;
import io.antiphon.interactionmodel.SlotType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An index of the values and synonyms of some slot types, for looking them up by their words. */
final class SlotValueCatalog {
    /** One way to say a value: its name, or one of its synonyms. */
    record Entry(String type, String phrase, SlotValue.Match match) {}

    private static final int SHORTEST_TO_INFLECT = 3;
    private static final int LONGEST_ENDING = 3;

    private final Map<String, List<Entry>> byKey = new HashMap<>();
    private final Map<String, Integer> uses = new HashMap<>();
    private final Map<String, Integer> maxWordCounts = new HashMap<>();
    private final LanguageWordLists language;
    private final Map<String, String> plurals;
    private final Map<String, Integer> longestByStart = new HashMap<>();

    SlotValueCatalog(Collection<SlotType> types, LanguageWordLists language) {
        this.language = language;
        this.plurals = language.pairs("plurals");
        for (SlotType type : types) {
            maxWordCounts.putIfAbsent(type.name(), 0);
            // Names are added first, because a match on a value's name is better than a match on a synonym.
            type.values().forEach(value -> add(type, value, value.name()));
            type.values().forEach(value -> value.synonyms().forEach(synonym -> add(type, value, synonym)));
        }
    }

    boolean hasType(String type) {
        return maxWordCounts.containsKey(type);
    }

    /** Returns the number of words in the type's longest entry. */
    int maxWordCount(String type) {
        return maxWordCounts.getOrDefault(type, 0);
    }

    Set<String> words() {
        return uses.keySet();
    }

    /** Returns how often a word occurs in the entries. */
    int uses(String form) {
        return uses.getOrDefault(form, 0);
    }

    /** Returns the maximum number of letters in a span that starts at this word and matches an entry. */
    int maxMatchLength(TokenizedUtterance utterance, int from) {
        Integer longest = longestByStart.get(start(utterance.key(from, utterance.size())));
        return longest == null ? SHORTEST_TO_INFLECT - 1 : longest + LONGEST_ENDING;
    }

    List<Entry> exactEntries(String key) {
        return byKey.getOrDefault(key, List.of());
    }

    /** Returns the entries that are the singular of a plural key, or the plural of a singular key. */
    List<Entry> inflectedEntries(String key) {
        var entries = new ArrayList<Entry>();
        plurals.forEach((plural, singular) -> {
            entries.addAll(withEnding(key, plural, singular));
            entries.addAll(withEnding(key, singular, plural));
        });
        return entries;
    }

    /** Returns the entries of one type that a span of words may mean, with the best first. */
    List<Entry> find(String type, TokenizedUtterance utterance, int from, int to) {
        String key = utterance.key(from, to);
        List<Entry> entries = ofType(type, exactEntries(key));
        if (entries.isEmpty()) {
            return ofType(type, inflectedEntries(key));
        }
        // Entries that are equal after normalization, such as "C" and "C++", are told apart by the typed text.
        String typed = utterance.typed(from, to);
        List<Entry> asTyped = entries.stream()
                .filter(entry -> entry.phrase().equalsIgnoreCase(typed))
                .toList();
        return asTyped.isEmpty() ? entries : asTyped;
    }

    private List<Entry> withEnding(String key, String ending, String other) {
        int stem = key.length() - ending.length();
        return stem >= SHORTEST_TO_INFLECT && key.endsWith(ending)
                ? exactEntries(key.substring(0, stem) + other)
                : List.of();
    }

    private void add(SlotType type, SlotType.Value value, String phrase) {
        TokenizedUtterance words = language.split(phrase);
        byKey.computeIfAbsent(words.key(), key -> new ArrayList<>(1))
                .add(new Entry(type.name(), phrase, new SlotValue.Match(value.name(), value.id())));
        words.words().forEach(word -> uses.merge(word.form(), 1, Integer::sum));
        maxWordCounts.merge(type.name(), words.wordCount(0, words.size()), Math::max);
 longestByStart.merge(start(words.key()), words.key().length(), Math::max);
    }

    private static String start(String key) {
        return key.substring(0, Math.min(key.length(), SHORTEST_TO_INFLECT));
    }

    private static List<Entry> ofType(String type, List<Entry> entries) {
        return entries.stream().filter(entry -> entry.type().equals(type)).toList();
    }
}

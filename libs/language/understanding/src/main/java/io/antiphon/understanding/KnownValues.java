package io.antiphon.understanding;

import io.antiphon.builtintypes.Mention;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Collects the values in one utterance: the best reading for each type and stretch. */
final class KnownValues {
    private record Place(String type, int from, int to) {}

    private final Utterance utterance;
    private final Language language;
    private final Map<Place, KnownValue> found = new LinkedHashMap<>();

    KnownValues(Utterance utterance, Language language) {
        this.utterance = utterance;
        this.language = language;
    }

    void addListed(Catalog catalog) {
        for (int from = 0; from < utterance.size(); from++) {
            int reach = catalog.reach(utterance, from);
            for (int to = from + 1; to <= utterance.size() && utterance.letters(from, to) <= reach; to++) {
                addListed(catalog, from, to);
            }
        }
    }

    void addFormatted(List<Mention> mentions) {
        // Of "5" and "-5", which cover the same word, the longer comes last and stays.
        for (Mention mention : mentions.stream()
                .sorted(Comparator.comparingInt(m -> m.end() - m.start()))
                .toList()) {
            int from = 0;
            while (from < utterance.size() && utterance.words().get(from).start() < mention.start()) {
                from++;
            }
            int to = from;
            while (to < utterance.size() && utterance.words().get(to).end() <= mention.end()) {
                to++;
            }
            if (to > from) {
                String type = mention.type().slotType();
                found.put(
                        new Place(type, from, to), new KnownValue(type, from, to, mention.value(), mention.doubtful()));
            }
        }
    }

    List<KnownValue> inOrder() {
        return found.values().stream()
                .sorted(Comparator.comparingInt(KnownValue::from).thenComparingInt(value -> -value.to()))
                .toList();
    }

    private void addListed(Catalog catalog, int from, int to) {
        String key = utterance.key(from, to);
        // The "m" of "I'm" is no size.
        if (key.length() == 1 && (utterance.isJoined(from) || utterance.isJoined(to))) {
            return;
        }
        boolean doubtful = IntStream.range(from, to).allMatch(i -> language.isFunctionWord(utterance.form(i)));
        catalog.listed(key).forEach(entry -> add(entry.type(), from, to, doubtful));
        // "Latte's" and "cake a" are no plurals.
        if (!doubtful && utterance.letters(to - 1, to) > 2) {
            catalog.inflected(key).forEach(entry -> add(entry.type(), from, to, false));
        }
    }

    private void add(String type, int from, int to, boolean doubtful) {
        found.putIfAbsent(new Place(type, from, to), new KnownValue(type, from, to, null, doubtful));
    }
}

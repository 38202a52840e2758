package io.antiphon.understanding;

import io.antiphon.builtintypes.ValueMention;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Collects the known slot values in one utterance, and keeps the best value for each type and span. */
final class KnownSlotValueCollector {
    static final Comparator<KnownSlotValue> READING_ORDER =
            Comparator.comparingInt(KnownSlotValue::from).thenComparingInt(value -> -value.to());

    private record TypedSpan(String type, int from, int to) {}

    private final TokenizedUtterance utterance;
    private final LanguageWordLists language;
    private final Map<TypedSpan, KnownSlotValue> found = new LinkedHashMap<>();

    KnownSlotValueCollector(TokenizedUtterance utterance, LanguageWordLists language) {
        this.utterance = utterance;
        this.language = language;
    }

    void addListed(SlotValueCatalog catalog) {
        for (int from = 0; from < utterance.size(); from++) {
            int reach = catalog.maxMatchLength(utterance, from);
            for (int to = from + 1; to <= utterance.size() && utterance.letterCount(from, to) <= reach; to++) {
                addListed(catalog, from, to);
            }
        }
    }

    void addFormatted(List<ValueMention> mentions) {
        // "5" and "-5" cover the same word. The longer mention is added last, so it wins.
        for (ValueMention mention : mentions.stream()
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
                        new TypedSpan(type, from, to),
                        new KnownSlotValue(type, from, to, mention.value(), mention.doubtful()));
            }
        }
    }

    List<KnownSlotValue> inOrder() {
        return found.values().stream().map(this::withoutNeedlessDoubt).sorted(READING_ORDER).toList();
    }

    /** A listed value such as "may" is not a function word if it has a capital inside the sentence or stands beside a number. */
    private KnownSlotValue withoutNeedlessDoubt(KnownSlotValue value) {
        if (!value.doubtful() || value.formatted() != null || utterance.letterCount(value.from(), value.to()) < 3) {
            return value;
        }
        boolean capitalized = value.from() > 0 && utterance.separatorBefore(value.from()).isBlank() && utterance.isCapitalized(value.from());
 boolean besideNumber = found.values().stream()
                .anyMatch(other -> other.formatted() != null && !other.doubtful() && other.from() == value.to());
        return capitalized || besideNumber ? new KnownSlotValue(value.type(), value.from(), value.to(), null, false) : value;
    }

    private void addListed(SlotValueCatalog catalog, int from, int to) {
        String key = utterance.key(from, to);
        // The "m" of "I'm" must not match the size M.
        if (key.length() == 1 && (utterance.isJoined(from) || utterance.isJoined(to))) {
            return;
        }
        boolean doubtful = IntStream.range(from, to).allMatch(i -> language.isFunctionWord(utterance.form(i)));
        catalog.exactEntries(key).forEach(entry -> add(entry.type(), from, to, doubtful));
        // "Latte's" and "cake a" must not match as plurals.
        if (!doubtful && utterance.letterCount(to - 1, to) > 2) {
            catalog.inflectedEntries(key).forEach(entry -> add(entry.type(), from, to, false));
        }
    }

    private void add(String type, int from, int to, boolean doubtful) {
        found.putIfAbsent(new TypedSpan(type, from, to), new KnownSlotValue(type, from, to, null, doubtful));
    }
}

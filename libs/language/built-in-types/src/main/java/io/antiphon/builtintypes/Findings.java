package io.antiphon.builtintypes;

import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Collects the mentions in one text, and keeps the best for each stretch and type. */
final class Findings {
    /** From the best. Among equals the grammar's first stays. */
    private enum Support {
        CONTEXT,
        PLAIN,
        DOUBTFUL
    }

    private record Place(int from, int to, BuiltInType type) {}

    private record Finding(Mention mention, Support support) {}

    private static final Comparator<Place> READING_ORDER = Comparator.comparingInt(Place::from)
            .thenComparingInt(place -> -place.to())
            .thenComparing(Place::type);

    private final Map<Place, Finding> best = new TreeMap<>(READING_ORDER);
    private final Chart chart;
    private final Values values;
    private final Map<BuiltInType, Phrase> unlikely;
    private final ZonedDateTime now;

    Findings(Chart chart, Values values, Map<BuiltInType, Phrase> unlikely, ZonedDateTime now) {
        this.chart = chart;
        this.values = values;
        this.unlikely = unlikely;
        this.now = now;
    }

    void add(BuiltInType type, int at, Match match) {
        Reading reading = match.reading();
        int from = reading.has(Field.FROM) ? reading.get(Field.FROM) : at;
        int to = reading.has(Field.TO) ? reading.get(Field.TO) : match.end();
        if (from >= to || !chart.term(from).opens() || !chart.term(to - 1).closes()) {
            return;
        }
        boolean doubtful = Values.isDoubtful(type, reading);
        Support support =
                from != at || to != match.end() ? Support.CONTEXT : doubtful ? Support.DOUBTFUL : Support.PLAIN;
        Place place = new Place(from, to, type);
        Finding rival = best.get(place);
        if (rival == null || support.compareTo(rival.support()) < 0) {
            values.value(type, reading, now)
                    .map(value -> mention(place, value, doubtful || usuallyMeansSomethingElse(place)))
                    .ifPresent(mention -> best.put(place, new Finding(mention, support)));
        }
    }

    List<Mention> mentions() {
        return best.values().stream().map(Finding::mention).toList();
    }

    private boolean usuallyMeansSomethingElse(Place place) {
        if (place.to() == place.from() + 1 && chart.term(place.from()).guessed()) {
            return true;
        }
        for (Match match : Objects.requireNonNull(unlikely.get(place.type())).match(chart, place.from())) {
            if (match.end() == place.to()) {
                return true;
            }
        }
        return false;
    }

    private Mention mention(Place place, String value, boolean doubtful) {
        int start = chart.term(place.from()).token().start();
        int end = chart.term(place.to() - 1).token().end();
        return new Mention(place.type(), start, end, value, doubtful);
    }
}

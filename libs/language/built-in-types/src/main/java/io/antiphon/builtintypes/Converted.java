package io.antiphon.builtintypes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A phrase whose reading is added to, scaled or given a meaning. */
record Converted(Phrase phrase, UnaryOperator<Reading> conversion) implements Phrase {
    @Override
    public List<Match> match(Chart chart, int at) {
        List<Match> matches = phrase.match(chart, at);
        if (matches.isEmpty()) {
            return matches;
        }
        List<Match> converted = new ArrayList<>(matches.size());
        for (Match match : matches) {
            converted.add(new Match(match.end(), conversion.apply(match.reading())));
        }
        return converted;
    }

    @Override
    public Opening opening() {
        return phrase.opening();
    }
}

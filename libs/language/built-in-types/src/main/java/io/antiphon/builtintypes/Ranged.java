package io.antiphon.builtintypes;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A phrase whose value must be a whole number within bounds. */
record Ranged(Phrase phrase, BigDecimal least, BigDecimal most) implements Phrase {
    @Override
    public List<Match> match(Chart chart, int at) {
        List<Match> matches = phrase.match(chart, at);
        if (matches.isEmpty()) {
            return matches;
        }
        List<Match> within = new ArrayList<>(matches);
        within.removeIf(match -> !admits(match.reading().size(Field.VALUE)));
        return within;
    }

    @Override
    public Opening opening() {
        return phrase.opening();
    }

    private boolean admits(BigDecimal value) {
        return value.scale() <= 0 && value.compareTo(least) >= 0 && value.compareTo(most) <= 0;
    }
}

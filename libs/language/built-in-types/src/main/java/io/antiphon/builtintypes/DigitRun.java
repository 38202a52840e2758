package io.antiphon.builtintypes;

import java.math.BigDecimal;
import java.util.List;

/**
 * Typed digits of a certain length.
 *
 * @param verbatim whether they are read as a string, with any leading zeros, or as a number
 */
record DigitRun(int shortest, int longest, boolean verbatim) implements Phrase {
    static final int LONGEST = 40;

    @Override
    public List<Match> match(Chart chart, int at) {
        if (chart.word(at) != Vocabulary.DIGITS) {
            return List.of();
        }
        String digits = chart.text(at);
        if (digits.length() < shortest || digits.length() > longest) {
            return List.of();
        }
        Reading reading = verbatim ? Reading.ofDigits(digits) : Reading.of(Field.VALUE, new BigDecimal(digits));
        return List.of(new Match(at + 1, reading));
    }

    @Override
    public Opening opening() {
        return Opening.of(Vocabulary.DIGITS);
    }
}

package io.antiphon.builtintypes.grammar;

import java.math.BigDecimal;
import java.util.List;

/**
 * Matches a run of digits whose length is within limits.
 *
 * @param verbatim true to keep the digits as a string with any leading zeros, and false to parse them as a number
 */
record DigitsPattern(int minLength, int maxLength, boolean verbatim) implements GrammarPattern {
    static final int MAX_LENGTH = 40;

    @Override
    public List<PatternMatch> match(ParseChart chart, int at) {
        if (chart.wordId(at) != GrammarVocabulary.DIGITS) {
            return List.of();
        }
        String digits = chart.text(at);
        if (digits.length() < minLength || digits.length() > maxLength) {
            return List.of();
        }
        ParsedValue parsed =
                verbatim ? ParsedValue.ofDigits(digits) : ParsedValue.of(ValueField.VALUE, new BigDecimal(digits));
        return List.of(new PatternMatch(at + 1, parsed));
    }

    @Override
    public FirstWordSet firstWords() {
        return FirstWordSet.of(GrammarVocabulary.DIGITS);
    }
}

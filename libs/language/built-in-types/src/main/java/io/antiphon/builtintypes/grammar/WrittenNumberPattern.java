package io.antiphon.builtintypes.grammar;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Matches a number in digits, such as "1,234.5" or "1 234,5". The locale decides what "1.000" means. A number that is
 * valid only in the other convention, such as "2.5" in German, is parsed in that convention.
 */
record WrittenNumberPattern(boolean decimalComma) implements GrammarPattern {
    private static final Pattern WITH_POINT =
            Pattern.compile("(\\d+|[1-9]\\d{0,2}(([, ]\\d{3})+|(,\\d\\d)+,\\d{3}))(\\.\\d+)?");
    private static final Pattern WITH_COMMA = Pattern.compile("(\\d+|[1-9]\\d{0,2}([. ]\\d{3})+)(,\\d+)?");

    @Override
    public List<PatternMatch> match(ParseChart chart, int at) {
        List<PatternMatch> matches = new ArrayList<>();
        String typed = "";
        int next = at;
        while (chart.wordId(next) == GrammarVocabulary.DIGITS
                && typed.length() + chart.text(next).length() <= DigitsPattern.MAX_LENGTH) {
            typed += chart.text(next);
            int end = next + 1;
            parse(typed)
                    .ifPresent(number -> matches.add(new PatternMatch(end, ParsedValue.of(ValueField.VALUE, number))));
            if (isSeparator(chart.text(end)) && chart.isGlued(end) && chart.isGlued(end + 1)) {
                typed += chart.text(end);
                next = end + 1;
            } else if (chart.text(end).length() == 3) {
                typed += " ";
                next = end;
            } else {
                break;
            }
        }
        return matches;
    }

    @Override
    public FirstWordSet firstWords() {
        return FirstWordSet.of(GrammarVocabulary.DIGITS);
    }

    /**
     * Whether a separator joins the digits around it into one number. This keeps "5 hours" from being found in "2.5
     * hours", and "10 pm" in "5:10 pm".
     */
    boolean joinsDigits(List<TextToken> tokens, int at) {
        if (!separatesDigits(tokens, at)) {
            return false;
        }
        if (tokens.get(at).is(":")) {
            return tokens.get(at + 1).text().length() == 2;
        }
        boolean listed = separatesDigits(tokens, at - 2) || separatesDigits(tokens, at + 2);
        return tokens.get(at).is(".") || tokens.get(at + 1).text().length() == 3 || (decimalComma && !listed);
    }

    private Optional<BigDecimal> parse(String typed) {
        boolean comma = WITH_COMMA.matcher(typed).matches();
        if (!(comma && decimalComma) && WITH_POINT.matcher(typed).matches()) {
            return Optional.of(new BigDecimal(typed.replace(",", "").replace(" ", "")));
        }
        return comma
                ? Optional.of(
                        new BigDecimal(typed.replace(".", "").replace(" ", "").replace(',', '.')))
                : Optional.empty();
    }

    private static boolean separatesDigits(List<TextToken> tokens, int at) {
        return at > 0
                && at + 1 < tokens.size()
                && (isSeparator(tokens.get(at).text()) || tokens.get(at).is(":"))
                && tokens.get(at).glued()
                && tokens.get(at + 1).glued()
                && tokens.get(at - 1).isDigits()
                && tokens.get(at + 1).isDigits();
    }

    private static boolean isSeparator(String text) {
        return text.equals(".") || text.equals(",");
    }
}

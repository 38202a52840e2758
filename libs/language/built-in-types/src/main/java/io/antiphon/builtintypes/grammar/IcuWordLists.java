package io.antiphon.builtintypes.grammar;

import static com.ibm.icu.text.DateFormatSymbols.ABBREVIATED;
import static com.ibm.icu.text.DateFormatSymbols.FORMAT;
import static com.ibm.icu.text.DateFormatSymbols.STANDALONE;
import static com.ibm.icu.text.DateFormatSymbols.WIDE;

import com.ibm.icu.text.MeasureFormat;
import com.ibm.icu.text.RelativeDateTimeFormatter;
import com.ibm.icu.text.RelativeDateTimeFormatter.RelativeDateTimeUnit;
import com.ibm.icu.text.RuleBasedNumberFormat;
import com.ibm.icu.util.Measure;
import com.ibm.icu.util.MeasureUnit;
import com.ibm.icu.util.ULocale;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Generates the grammar rules named {@code icu-…} from ICU's locale data. Each rule is a list of words with their
 * numbers.
 */
final class IcuWordLists {
    private final LocaleConventions conventions;
    private final RuleBasedNumberFormat spelling;

    IcuWordLists(LocaleConventions conventions) {
        this.conventions = conventions;
        this.spelling = new RuleBasedNumberFormat(conventions.icu(), RuleBasedNumberFormat.SPELLOUT);
    }

    Map<String, Integer> wordsForRule(String rule) {
        return switch (rule) {
            case "icu-cardinal" -> spelledNumbers("%spellout-(numbering$|cardinal).*", 0, 99, 1);
            case "icu-hundreds" -> spelledNumbers("%spellout-(numbering$|cardinal).*", 100, 900, 100);
            case "icu-ordinal" -> spelledNumbers("%spellout-ordinal(?!.*plural).*", 1, 99, 1);
            case "icu-ordinal-hundreds" -> spelledNumbers("%spellout-ordinal(?!.*plural).*", 100, 1000, 100);
            case "icu-month" -> numberedNames(conventions.months(FORMAT, WIDE), conventions.months(STANDALONE, WIDE));
            case "icu-short-month" ->
                numberedNames(conventions.months(FORMAT, ABBREVIATED), conventions.months(STANDALONE, ABBREVIATED));
            case "icu-weekday" ->
                numberedNames(conventions.weekdays(FORMAT, WIDE), conventions.weekdays(STANDALONE, WIDE));
            case "icu-near-day" -> nearDays();
            case "icu-year-word" -> unitWords(MeasureUnit.YEAR);
            case "icu-month-word" -> unitWords(MeasureUnit.MONTH);
            case "icu-week-word" -> unitWords(MeasureUnit.WEEK);
            case "icu-day-word" -> unitWords(MeasureUnit.DAY);
            case "icu-hour-word" -> unitWords(MeasureUnit.HOUR);
            case "icu-minute-word" -> unitWords(MeasureUnit.MINUTE);
            case "icu-second-word" -> unitWords(MeasureUnit.SECOND);
            default -> throw new IllegalArgumentException("ICU provides no rule <" + rule + ">");
        };
    }

    private Map<String, Integer> spelledNumbers(String ruleSets, int first, int last, int step) {
        Map<String, Integer> words = new LinkedHashMap<>();
        // ICU cannot spell numbers in every language that it knows, and would then use the server's language.
        if (!spelling.getLocale(ULocale.ACTUAL_LOCALE)
                .getLanguage()
                .equals(conventions.icu().getLanguage())) {
            return words;
        }
        for (String ruleSet : spelling.getRuleSetNames()) {
            if (ruleSet.matches(ruleSets)) {
                for (int number = first; number <= last; number += step) {
                    words.putIfAbsent(spelling.format(number, ruleSet), number);
                }
            }
        }
        return words;
    }

    private Map<String, Integer> nearDays() {
        RelativeDateTimeFormatter formatter = RelativeDateTimeFormatter.getInstance(conventions.icu());
        Map<String, Integer> words = new LinkedHashMap<>();
        IntStream.rangeClosed(-2, 2).forEach(days -> words.put(formatter.format(days, RelativeDateTimeUnit.DAY), days));
        return words;
    }

    private Map<String, Integer> unitWords(MeasureUnit unit) {
        MeasureFormat format = MeasureFormat.getInstance(conventions.icu(), MeasureFormat.FormatWidth.WIDE);
        Map<String, Integer> words = new LinkedHashMap<>();
        // These amounts cover every plural form.
        for (int amount : List.of(1, 2, 3, 5, 11, 100)) {
            words.put(format.format(new Measure(amount, unit)).replaceAll("\\p{Nd}", ""), 0);
        }
        return words;
    }

    private static Map<String, Integer> numberedNames(List<String> inDates, List<String> alone) {
        Map<String, Integer> words = new LinkedHashMap<>();
        for (int i = 0; i < alone.size(); i++) {
            words.put(alone.get(i).replace(".", ""), i + 1);
            words.put(inDates.get(i).replace(".", ""), i + 1);
        }
        return words;
    }
}

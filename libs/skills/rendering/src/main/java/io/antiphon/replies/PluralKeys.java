package io.antiphon.replies;

import com.ibm.icu.text.PluralRules;
import io.antiphon.templates.TemplateValues;
import io.antiphon.templates.TemplateVariables;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;

/**
 * Builds the key suffixes with which i18next selects a text by context and by count, such as {@code _male} and
 * {@code _one}.
 */
final class PluralKeys {

    private static final List<String> CATEGORIES = List.of("zero", "one", "two", "few", "many", "other");
    private static final Pattern ENDING = Pattern.compile("(_ordinal)?_(zero|one|two|few|many|other|plural|\\d)$");

    private PluralKeys() {}

    static String withoutSuffix(String name) {
        return ENDING.matcher(name).replaceFirst("");
    }

    /**
     * Returns the keys to try for a view, with the most specific first. The keys of i18next's JSON format 4 come before
     * those of format 3.
     */
    static List<String> candidateKeys(String name, TemplateVariables variables, Locale locale) {
        JsonNode context = variables.get("context");
        List<String> stems = context == null || TemplateValues.isAbsent(context)
                ? List.of(name)
                : List.of(name + "_" + TemplateValues.text(context), name);
        List<String> endings = Optional.ofNullable(variables.get("count"))
                .flatMap(TemplateValues::number)
                .map(count -> pluralSuffixes(count.doubleValue(), locale))
                .orElse(List.of("", "_other"));
        return stems.stream()
                .flatMap(stem -> endings.stream().map(ending -> stem + ending))
                .toList();
    }

    private static List<String> pluralSuffixes(double count, Locale locale) {
        PluralRules rules = PluralRules.forLocale(locale);
        String category = rules.select(count);
        var endings = new ArrayList<String>();
        if (count == 0) {
            endings.add("_zero");
        }
        endings.add("_" + category);
        if (!category.equals("one")) {
            endings.add("_plural");
        }
        // Format 3 uses the index of the category among the plural categories that whole numbers can have.
        endings.add("_"
                + CATEGORIES.stream()
                        .filter(each -> hasWholeNumbers(rules, each))
                        .toList()
                        .indexOf(category));
        endings.addAll(category.equals("one") ? List.of("", "_other") : List.of("_other", ""));
        endings.add("_ordinal_"
                + PluralRules.forLocale(locale, PluralRules.PluralType.ORDINAL).select(count));
        endings.add("_ordinal_other");
        return endings;
    }

    private static boolean hasWholeNumbers(PluralRules rules, String category) {
        Collection<Double> samples = rules.getSamples(category);
        return samples != null && samples.stream().anyMatch(sample -> sample < 1_000);
    }
}

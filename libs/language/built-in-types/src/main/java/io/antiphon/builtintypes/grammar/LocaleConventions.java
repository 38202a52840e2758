package io.antiphon.builtintypes.grammar;

import com.ibm.icu.text.DateFormatSymbols;
import com.ibm.icu.text.DecimalFormatSymbols;
import com.ibm.icu.util.ULocale;
import io.antiphon.locales.LanguageFolder;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * How a locale writes and names things.
 *
 * @param folder where its language's resources are
 * @param icu the locale to ask ICU about, always with the Gregorian calendar
 */
public record LocaleConventions(Locale locale, LanguageFolder folder, ULocale icu) {

    public static LocaleConventions of(Locale locale) {
        Optional<LanguageFolder> folder = LanguageFolder.find(locale);
        // For a language it lacks, ICU would answer in the language of the machine.
        ULocale icu = folder.isPresent() || isKnownToIcu(locale.getLanguage())
                ? ULocale.forLocale(locale.stripExtensions())
                : ULocale.UK;
        return new LocaleConventions(
                locale, folder.orElse(LanguageFolder.OTHER), icu.setKeywordValue("calendar", "gregorian"));
    }

    public boolean isEnglish() {
        return folder.equals(LanguageFolder.ENGLISH);
    }

    boolean usesDecimalComma() {
        return DecimalFormatSymbols.getInstance(icu).getDecimalSeparator() == ',';
    }

    boolean writesMonthFirst() {
        String pattern = DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                FormatStyle.SHORT, null, IsoChronology.INSTANCE, icu.toLocale());
        return pattern.indexOf('M') < pattern.indexOf('d');
    }

    /** From January. */
    public List<String> months(int context, int width) {
        return List.of(new DateFormatSymbols(icu).getMonths(context, width));
    }

    /** From Monday. */
    public List<String> weekdays(int context, int width) {
        String[] names = new DateFormatSymbols(icu).getWeekdays(context, width);
        return List.of(names[2], names[3], names[4], names[5], names[6], names[7], names[1]);
    }

    private static boolean isKnownToIcu(String language) {
        return Arrays.stream(ULocale.getAvailableLocales())
                .anyMatch(known -> known.getLanguage().equals(language));
    }
}

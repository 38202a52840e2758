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
 * The conventions of a locale: its decimal separator, its date order, and the names of its months and weekdays.
 *
 * @param folder the folder with the language's grammar files
 * @param icu the locale to pass to ICU, always with the Gregorian calendar
 */
public record LocaleConventions(Locale locale, LanguageFolder folder, ULocale icu) {

    public static LocaleConventions of(Locale locale) {
        Optional<LanguageFolder> folder = LanguageFolder.find(locale);
        // For a language that ICU does not know, ICU would use the server's language.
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

    /** Returns the names of the months, starting with January. */
    public List<String> months(int context, int width) {
        return List.of(new DateFormatSymbols(icu).getMonths(context, width));
    }

    /** Returns the names of the weekdays, starting with Monday. */
    public List<String> weekdays(int context, int width) {
        String[] names = new DateFormatSymbols(icu).getWeekdays(context, width);
        return List.of(names[2], names[3], names[4], names[5], names[6], names[7], names[1]);
    }

    private static boolean isKnownToIcu(String language) {
        return Arrays.stream(ULocale.getAvailableLocales())
                .anyMatch(known -> known.getLanguage().equals(language));
    }
}

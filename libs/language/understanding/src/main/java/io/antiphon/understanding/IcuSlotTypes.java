package io.antiphon.understanding;

import java.util.List;
import java.util.Optional;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import io.antiphon.interactionmodel.SlotType;
import com.ibm.icu.text.DisplayContext;
import com.ibm.icu.text.LocaleDisplayNames;
import com.ibm.icu.util.ULocale;

/** Lists the values of the built-in slot types whose names ICU knows in every language. */
final class IcuSlotTypes {

    private IcuSlotTypes() {}

    /** Returns the values of the type in the given locale, or empty if ICU has no list for the type. */
    static Optional<SlotType> find(String type, Locale locale) {
        Stream<String> names = switch (type) {
            case "AMAZON.Country" -> countries(ULocale.forLocale(locale));
            case "AMAZON.Language" -> languages(ULocale.forLocale(locale));
            default -> Stream.empty();
        };
        List<SlotType.Value> values = names.distinct().map(name -> new SlotType.Value(name, null, List.of())).toList();
        return values.isEmpty() ? Optional.empty() : Optional.of(new SlotType(type, values));
    }

    /** Returns the full names and the short names, such as "United Kingdom" and "UK". */
    private static Stream<String> countries(ULocale locale) {
        return Stream.of(DisplayContext.LENGTH_FULL, DisplayContext.LENGTH_SHORT)
                .map(length -> LocaleDisplayNames.getInstance(locale, length, DisplayContext.NO_SUBSTITUTE))
                .flatMap(names -> Stream.of(ULocale.getISOCountries()).map(names::regionDisplayName))
                .filter(Objects::nonNull);
    }

    /** Leaves out the languages with three-letter codes, because many of their names are ordinary words. */
    private static Stream<String> languages(ULocale locale) {
        LocaleDisplayNames names = LocaleDisplayNames.getInstance(locale, DisplayContext.NO_SUBSTITUTE);
        return Stream.of(ULocale.getISOLanguages())
                .filter(code -> code.length() == 2)
                .map(names::languageDisplayName)
                .filter(Objects::nonNull);
    }
}

package io.antiphon.acdl.program;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A value that applies to certain locales. If the set of locales is empty, the value applies to all locales. */
public record Localized<T>(Set<Locale> locales, T value) {

    public static <T> Localized<T> forAllLocales(T value) {
        return new Localized<>(Set.of(), value);
    }

    /**
     * Returns the values for exactly this locale, or else the values for all locales, or else the values for the
     * locale's language.
     */
    public static <T> List<T> bestMatches(List<Localized<T>> all, Locale locale) {
        return Stream.<Predicate<Localized<T>>>of(
                        each -> each.locales.contains(locale),
                        each -> each.locales.isEmpty(),
                        each -> each.locales.stream()
                                .anyMatch(other -> other.getLanguage().equals(locale.getLanguage())))
                .map(test -> all.stream().filter(test).map(Localized::value).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Restricts the values that apply to all locales to the given locales, and leaves the others unchanged. */
    public static <T> List<Localized<T>> restrictTo(Set<Locale> locales, List<Localized<T>> all) {
        return all.stream()
                .map(each -> each.locales.isEmpty() ? new Localized<>(locales, each.value) : each)
                .toList();
    }

    /**
     * Returns whether the value applies to the locale. A locale without a country covers all countries of its language.
     */
    public boolean isFor(Locale locale) {
        return locales.isEmpty()
                || locales.stream()
                        .anyMatch(own -> own.equals(locale)
                                || Locale.of(own.getLanguage()).equals(locale));
    }
}

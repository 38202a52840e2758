package io.antiphon.acdl.program;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A value for some locales. With none it is for all. */
public record Localized<T>(Set<Locale> locales, T value) {

    public static <T> Localized<T> forAllLocales(T value) {
        return new Localized<>(Set.of(), value);
    }

    /** Those for the very locale, or else those for all, or else those for its language. */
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

    /** Each that is for all locales becomes one for the given ones. */
    public static <T> List<Localized<T>> restrictTo(Set<Locale> locales, List<Localized<T>> all) {
        return all.stream()
                .map(each -> each.locales.isEmpty() ? new Localized<>(locales, each.value) : each)
                .toList();
    }

    /** A locale without a country stands for every one of its language. */
    public boolean isFor(Locale locale) {
        return locales.isEmpty()
                || locales.stream()
                        .anyMatch(own -> own.equals(locale)
                                || Locale.of(own.getLanguage()).equals(locale));
    }
}

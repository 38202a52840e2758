package io.antiphon.acdl.program;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A value for some locales. With none it is for all. */
public record Localised<T>(Set<Locale> locales, T value) {

    public static <T> Localised<T> everywhere(T value) {
        return new Localised<>(Set.of(), value);
    }

    /** Those for the very locale, or else those for all, or else those for its language. */
    public static <T> List<T> best(List<Localised<T>> all, Locale locale) {
        return Stream.<Predicate<Localised<T>>>of(
                        each -> each.locales.contains(locale),
                        each -> each.locales.isEmpty(),
                        each -> each.locales.stream()
                                .anyMatch(other -> other.getLanguage().equals(locale.getLanguage())))
                .map(test -> all.stream().filter(test).map(Localised::value).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Each that is for all locales becomes one for the given ones. */
    public static <T> List<Localised<T>> within(Set<Locale> locales, List<Localised<T>> all) {
        return all.stream()
                .map(each -> each.locales.isEmpty() ? new Localised<>(locales, each.value) : each)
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

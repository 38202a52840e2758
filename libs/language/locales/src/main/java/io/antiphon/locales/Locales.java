package io.antiphon.locales;

import static java.util.Comparator.comparing;

import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Parses language tags as people write them, and chooses the best of several locales for a user. */
public final class Locales {

    private static final Pattern TAG =
            Pattern.compile("(?<language>[a-z]{2,3})(?:-(?<script>[a-z]{4}))?(?:-(?<country>[a-z]{2}|\\d{3}))?");

    /** Most three-letter codes also spell file names (app, api, src), so only those that assistants use are accepted. */
    private static final Set<String> LANGUAGES = Stream.concat(
                    Stream.of(Locale.getISOLanguages()), Stream.of("fil", "yue"))
            .collect(Collectors.toUnmodifiableSet());

    private static final Set<String> COUNTRIES = Set.of(Locale.getISOCountries());

    /**
     * The main countries of languages that have no folder. For any other such language, the country code is assumed to
     * equal the language code, as in nl-NL.
     */
    private static final Map<String, String> MAIN_COUNTRIES = Map.of("hi", "IN", "ar", "SA", "zh", "CN", "sv", "SE");

    private static final Set<Locale> IN_USE = Locale.availableLocales().collect(Collectors.toUnmodifiableSet());

    private Locales() {}

    /**
     * Parses {@code en-US}, {@code en_us}, {@code en} and {@code en-UK} (as en-GB). Returns empty if the tag is not a
     * locale.
     */
    public static Optional<Locale> parse(String tag) {
        Matcher parts = TAG.matcher(tag.strip().replace('_', '-').toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String language = parts.group("language");
        String country = parts.group("country") == null
                ? ""
                : parts.group("country").toUpperCase(Locale.ROOT).replace("UK", "GB");
        if (!LANGUAGES.contains(language) || (country.length() == 2 && !COUNTRIES.contains(country))) {
            return Optional.empty();
        }
        return Optional.of(new Locale.Builder()
                .setLanguage(language)
                .setScript(parts.group("script"))
                .setRegion(country)
                .build());
    }

    /** Adds the language's main country to a locale that has no country, because all of Alexa's locales have one. */
    public static Locale withCountry(Locale locale) {
        Locale main = Locale.of(locale.getLanguage(), mainCountry(locale));
        // The language code may also be the code of a country that does not speak the language, as in ca-CA.
        return locale.getCountry().isEmpty() && IN_USE.contains(main) ? main : locale;
    }

    /**
     * Chooses the locale that serves a user best. The order of preference is the wanted locale, its language without a
     * country, the language's main country (en-US, de-DE), and then the first locale of that language by its tag.
     */
    public static Optional<Locale> closest(Collection<Locale> locales, Locale wanted) {
        return locales.stream()
                .filter(locale -> locale.getLanguage().equals(wanted.getLanguage()))
                .min(comparing((Locale locale) -> !locale.equals(wanted))
                        .thenComparing(locale -> !locale.getCountry().equals(wanted.getCountry()))
                        .thenComparing(locale -> !locale.getCountry().isEmpty())
                        .thenComparing(locale -> !mainCountry(locale).equals(locale.getCountry()))
                        .thenComparing(Locale::toLanguageTag));
    }

    static Set<String> languageCodes() {
        return LANGUAGES;
    }

    private static String mainCountry(Locale locale) {
        return LanguageFolder.find(locale)
                .map(folder -> folder.properties(LanguageFolder.DESCRIPTOR).get("main-country"))
                .orElseGet(() -> MAIN_COUNTRIES.getOrDefault(
                        locale.getLanguage(), locale.getLanguage().toUpperCase(Locale.ROOT)));
    }
}

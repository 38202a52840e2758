package io.antiphon.skillpackage.layout;

import static io.antiphon.skillpackage.findings.FindingText.quotePath;
import static java.util.Comparator.comparing;

import io.antiphon.locales.Locales;
import io.antiphon.skillpackage.files.PackagePaths;
import io.antiphon.skillpackage.findings.FindingCollector;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Determines the locale of each interaction model file from its path. */
public final class ModelFileLocales {

    /** Matches a language tag within a name, as in "model_de-DE" or "de-DE (1)". */
    private static final Pattern TAG_WITHIN = Pattern.compile("(?<![A-Za-z])[a-z]{2}[-_][A-Za-z]{2}(?![A-Za-z])");
    /**
     * Matches a language code within a name, as in "SampleUtterances_de". Only Alexa's languages are matched, because
     * many short words are also language codes.
     */
    private static final Pattern LANGUAGE_WITHIN =
            Pattern.compile("(?i)(?<![a-z])(de|en|es|fr|hi|it|ja|nl|pt)(?![a-z])");

    private ModelFileLocales() {}

    static boolean isNamedForLocale(String path) {
        return Locales.parse(stem(path)).isPresent();
    }

    public static NavigableMap<Locale, String> byLocale(List<String> paths, Locale assumed, FindingCollector findings) {
        boolean anyNamed = paths.stream().anyMatch(ModelFileLocales::isNamedForLocale);
        var files = new TreeMap<Locale, String>(comparing(Locale::toLanguageTag));
        // If both en-GB.json and en-UK.json exist, the correctly named file is used.
        for (String path :
                paths.stream().sorted(comparing(path -> !isProperlyNamed(path))).toList()) {
            localeOf(path, anyNamed ? Optional.empty() : Optional.of(assumed), findings)
                    .ifPresent(locale -> {
                        String other = files.putIfAbsent(locale, path);
                        if (other != null) {
                            findings.warn(
                                    path,
                                    1,
                                    "This model is ignored: %s is also for %s."
                                            .formatted(quotePath(other), locale.toLanguageTag()),
                                    "Keep one file for each locale.");
                        }
                    });
        }
        return files;
    }

    /** Returns the locale that appears within the name of the file or of its folder. */
    static Optional<Locale> localeInPath(String path) {
        List<String> names = List.of(stem(path), PackagePaths.name(PackagePaths.parent(path)));
        return Stream.of(TAG_WITHIN, LANGUAGE_WITHIN)
                .flatMap(pattern ->
                        names.stream().flatMap(name -> pattern.matcher(name).results()))
                .flatMap(tag -> Locales.parse(tag.group()).stream())
                .map(Locales::withCountry)
                .findFirst();
    }

    /** Returns the file's locale. If {@code assumed} is empty, a file that is not named after a locale is ignored. */
    private static Optional<Locale> localeOf(String path, Optional<Locale> assumed, FindingCollector findings) {
        Optional<Locale> named = Locales.parse(stem(path));
        if (named.isPresent()) {
            String tag = named.get().toLanguageTag();
            if (!isProperlyNamed(path)) {
                findings.warn(path, 1, "The file's name is read as " + tag + ".", "Rename it to " + tag + ".json.");
            }
            return named;
        }
        Optional<Locale> locale = assumed.map(fallback -> localeInPath(path).orElse(fallback));
        findings.warn(
                path,
                1,
                locale.map(found ->
                                "The file's name is not a locale, so %s is assumed.".formatted(found.toLanguageTag()))
                        .orElse("The file's name is not a locale, so the file is ignored."),
                "Name the file after its locale, such as en-US.json.");
        return locale;
    }

    private static boolean isProperlyNamed(String path) {
        return Locales.parse(stem(path))
                .filter(locale -> locale.toLanguageTag().equals(stem(path)))
                .isPresent();
    }

    static String stem(String path) {
        String name = PackagePaths.name(path);
        return name.replaceFirst("\\.[^.]*$", "");
    }
}

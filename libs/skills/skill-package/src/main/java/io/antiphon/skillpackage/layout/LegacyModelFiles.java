package io.antiphon.skillpackage.layout;

import static io.antiphon.skillpackage.files.PackagePaths.name;
import static io.antiphon.skillpackage.files.PackagePaths.parent;
import static io.antiphon.skillpackage.layout.ModelFileLocales.stem;
import static java.util.Comparator.comparing;

import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.skillpackage.files.SpeechAssetPaths;
import io.antiphon.skillpackage.findings.FindingCollector;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The files of one locale's model in Alexa's format from before 2018. Authors pasted these files into Amazon's console,
 * so the files have no standard names.
 *
 * @param schema the intent schema, in JSON
 * @param utterances the files in which each line has an intent's name and one sample
 * @param others the other text files, any of which may list the values of a slot type
 */
public record LegacyModelFiles(String schema, List<String> utterances, List<String> others) {

    private static final Comparator<String> USUAL_FOLDER_FIRST =
            comparing(path -> !SpeechAssetPaths.isInUsualFolder(path));
    private static final Pattern UTTERANCES = Pattern.compile("(?is).*(utter|sample).*");
    private static final Pattern TYPE_NAME_NOISE = Pattern.compile("custom|slots?|types?|values|[^a-z0-9]");

    /**
     * Groups the files by locale. A file whose path contains no locale is used for every locale that has no file of its
     * own.
     */
    public static Map<Locale, LegacyModelFiles> byLocale(
            SkillFiles files, List<String> allSchemas, Locale assumed, FindingCollector findings) {
        List<String> schemas = allSchemas.stream().sorted(USUAL_FOLDER_FIRST).toList();
        if (schemas.isEmpty()) {
            return Map.of();
        }
        List<String> texts = files.paths().stream()
                .filter(path -> SpeechAssetPaths.mayBeAssetFile(path) && !schemas.contains(path))
                .sorted(USUAL_FOLDER_FIRST)
                .toList();
        List<String> utterances = texts.stream()
                .filter(path -> UTTERANCES.matcher(name(path)).matches())
                .toList();
        List<String> others =
                texts.stream().filter(path -> !utterances.contains(path)).toList();
        var assets = new LinkedHashMap<Locale, LegacyModelFiles>();
        for (String path : utterances.isEmpty() ? schemas : utterances) {
            Locale locale = ModelFileLocales.localeInPath(path).orElse(assumed);
            if (!assets.containsKey(locale)) {
                warnIfAssumed(path, assumed, findings);
                String schema = forLocale(schemas, locale).findFirst().orElse(schemas.getFirst());
                assets.put(
                        locale,
                        new LegacyModelFiles(
                                schema,
                                utterances.stream()
                                        .filter(other -> parent(other).equals(parent(path)))
                                        .filter(other -> ModelFileLocales.localeInPath(other)
                                                .orElse(assumed)
                                                .equals(locale))
                                        .toList(),
                                forLocale(others, locale).toList()));
            }
        }
        return assets;
    }

    /**
     * Returns the file that lists a slot type's values. That is the file with the type's name, or else a file whose
     * name contains the type's name or is contained in it.
     */
    public Optional<String> valuesFileOf(String type) {
        String wanted = normalizeTypeName(type);
        return others.stream()
                .filter(path ->
                        !wanted.isEmpty() && !normalizeTypeName(stem(path)).isEmpty())
                .filter(path -> normalizeTypeName(stem(path)).contains(wanted)
                        || wanted.contains(normalizeTypeName(stem(path))))
                .min(comparing(path -> !normalizeTypeName(stem(path)).equals(wanted)));
    }

    private static void warnIfAssumed(String path, Locale assumed, FindingCollector findings) {
        if (ModelFileLocales.localeInPath(path).isEmpty()) {
            findings.warn(
                    path,
                    1,
                    "The file's path names no locale, so %s is assumed.".formatted(assumed.toLanguageTag()),
                    "For another language, put the files in a folder such as speechAssets/de-DE/.");
        }
    }

    private static Stream<String> forLocale(List<String> paths, Locale locale) {
        return Stream.concat(
                paths.stream()
                        .filter(path -> ModelFileLocales.localeInPath(path).equals(Optional.of(locale))),
                paths.stream()
                        .filter(path -> ModelFileLocales.localeInPath(path).isEmpty()));
    }

    private static String normalizeTypeName(String name) {
        String withoutLocale = name.replaceFirst("[-_.][a-z]{2}([-_][A-Z]{2})?$", "");
        return TYPE_NAME_NOISE.matcher(withoutLocale.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}

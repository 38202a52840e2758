package io.antiphon.locales;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

class LanguageFolderTest {

    private static final Path FOLDERS = Path.of("src/main/resources", LanguageFolder.ROOT);
    private static final Path ENGLISH = FOLDERS.resolve("en");

    /** In these files a language needs only the listed keys. Any other file needs every key that English has. */
    private static final Map<String, Set<String>> REQUIRED_KEYS = Map.of(
            "word-lists.properties", Set.of("conjunctions"),
            "standard-intents.properties",
                    Set.of(
                            "AMAZON.HelpIntent",
                            "AMAZON.StopIntent",
                            "AMAZON.CancelIntent",
                            "AMAZON.YesIntent",
                            "AMAZON.NoIntent",
                            "AMAZON.RepeatIntent"),
            "validation-slot-values.properties", Set.of("ordinal", "date", "duration", "dayofweek", "month"),
            "built-in-types/spoken-dates.properties", Set.of("WEEK", "WEEKEND", "DECADE", "SP", "SU", "FA", "WI"));

    static List<String> languages() throws IOException {
        try (Stream<Path> folders = Files.list(FOLDERS)) {
            return folders.map(folder -> folder.getFileName().toString())
                    .filter(name -> !name.equals(LanguageFolder.OTHER.name()))
                    .filter(name -> !name.equals(LanguageFolder.SHARED.name()))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("languages")
    void folderHasTheFilesAndKeysOfEnglish(String language) throws IOException {
        assertThat(missingFrom(FOLDERS.resolve(language)))
                .as("What the folder %s lacks. See README.md in libs/language/locales", language)
                .isEmpty();
    }

    @Test
    void incompleteFolderIsReportedByFileAndKey(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("alert-announcements.properties"), "done=Ding.");
        Files.writeString(folder.resolve("notifications.yaml"), "AMAZON.WeatherAlert.Activated: {wording: Rain.}");

        assertThat(missingFrom(folder))
                .contains(
                        "the file dialog-prompts.properties",
                        "the key namedDone in alert-announcements.properties",
                        "the key AMAZON.WeatherAlert.Activated/words/TORNADO in notifications.yaml")
                .doesNotContain("the key done in alert-announcements.properties");
    }

    @Test
    void everyFolderIsFoundOnTheClassPath() throws IOException {
        assertThat(LanguageFolder.all().stream().map(LanguageFolder::name))
                .as("A folder's name must be an ISO 639-1 code, and it must contain language.properties")
                .containsExactlyElementsOf(languages());
    }

    @Test
    void readmeDescribesEveryFile() throws IOException {
        assertThat(Files.readString(Path.of("README.md"))).contains(requiredFiles());
    }

    @Test
    void textThatALanguageLacksIsEnglish() {
        assertThat(PlatformTexts.DIALOG_PROMPTS.get("yes", Locale.of("de", "AT")))
                .isEqualTo("Ja");
        assertThat(PlatformTexts.DIALOG_PROMPTS.get("yes", Locale.ROOT)).isEqualTo("Yes");
        assertThat(PlatformTexts.VALIDATION_SLOT_VALUES.get("number", Locale.GERMANY))
                .isEqualTo("2");
        assertThat(PlatformTexts.DIALOG_PROMPTS.find("unknown", Locale.GERMANY)).isEmpty();
    }

    private static List<String> missingFrom(Path folder) throws IOException {
        var missing = new ArrayList<String>();
        for (String file : requiredFiles()) {
            if (!Files.exists(folder.resolve(file))) {
                missing.add("the file " + file);
                continue;
            }
            var required = new TreeSet<>(REQUIRED_KEYS.getOrDefault(file, keys(ENGLISH.resolve(file))));
            required.removeAll(keys(folder.resolve(file)));
            required.forEach(key -> missing.add("the key " + key + " in " + file));
        }
        return missing;
    }

    /** Every grammar file is optional, because the shared grammar reads digits and the words that ICU knows. */
    private static List<String> requiredFiles() throws IOException {
        try (Stream<Path> files = Files.walk(ENGLISH)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> ENGLISH.relativize(file).toString().replace('\\', '/'))
                    .filter(file -> !file.endsWith(".grammar"))
                    .sorted()
                    .toList();
        }
    }

    private static Set<String> keys(Path file) throws IOException {
        try (var reader = Files.newBufferedReader(file)) {
            if (file.toString().endsWith(".yaml")) {
                return nestedKeys("", new Load(LoadSettings.builder().build()).loadFromReader(reader));
            }
            var properties = new Properties();
            properties.load(reader);
            return properties.stringPropertyNames();
        }
    }

    private static Set<String> nestedKeys(String prefix, Object node) {
        var keys = new TreeSet<String>();
        if (node instanceof Map<?, ?> map) {
            map.forEach((key, value) -> {
                keys.add(prefix + key);
                keys.addAll(nestedKeys(prefix + key + "/", value));
            });
        }
        return keys;
    }
}

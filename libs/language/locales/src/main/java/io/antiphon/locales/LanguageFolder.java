package io.antiphon.locales;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Reads the resource files of one language from {@code antiphon/languages/<code>/} on the class path. This module's
 * README lists the files of a folder. Instances are thread-safe.
 *
 * <pre>{@code
 * LanguageFolder.find(Locale.GERMANY).flatMap(folder -> folder.text("default-replies.yaml"));
 * }</pre>
 */
public final class LanguageFolder {

    static final String ROOT = "antiphon/languages/";

    /** A folder counts as a language only if it has this file. */
    static final String DESCRIPTOR = "language.properties";

    /** The few files that are used for a language that has no folder. */
    public static final LanguageFolder OTHER = new LanguageFolder("other");

    /** The grammar rules that all languages share. */
    public static final LanguageFolder SHARED = new LanguageFolder("shared");

    private static final Map<String, Optional<LanguageFolder>> BY_CODE = new ConcurrentHashMap<>();

    /** The folder that supplies a text when the user's language does not. */
    public static final LanguageFolder ENGLISH = find(Locale.ENGLISH).orElseThrow();

    private final String name;
    private final Map<String, Map<String, String>> propertiesByFile = new ConcurrentHashMap<>();

    private LanguageFolder(String name) {
        this.name = name;
    }

    /** Returns the folders of all supported languages, sorted by language code. */
    public static List<LanguageFolder> all() {
        // A class loader cannot list a directory, so the folder of each language code is looked up by name. That works
        // the same in a directory, a plain jar and a Spring Boot jar.
        return Locales.languageCodes().stream()
                .sorted()
                .flatMap(code -> find(code).stream())
                .toList();
    }

    /** Returns the folder of the locale's language, or empty if the language has no folder. */
    public static Optional<LanguageFolder> find(Locale locale) {
        return find(locale.getLanguage());
    }

    private static Optional<LanguageFolder> find(String code) {
        // Locales come from requests, so an unknown code must not grow the cache.
        if (!Locales.languageCodes().contains(code)) {
            return Optional.empty();
        }
        return BY_CODE.computeIfAbsent(
                code, name -> Optional.of(new LanguageFolder(name)).filter(folder -> folder.has(DESCRIPTOR)));
    }

    /** Returns the folder's name. For a language, this is its code, such as {@code de}. */
    public String name() {
        return name;
    }

    public boolean has(String file) {
        return LanguageFolder.class.getResource(path(file)) != null;
    }

    /** Reads a UTF-8 file. Returns empty if the folder has no such file. */
    public Optional<String> text(String file) {
        try (InputStream in = LanguageFolder.class.getResourceAsStream(path(file))) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException("Could not read the resource " + path(file), e);
        }
    }

    /** Reads a properties file, and caches it. Returns an empty map if the folder has no such file. */
    public Map<String, String> properties(String file) {
        return propertiesByFile.computeIfAbsent(file, this::readProperties);
    }

    private Map<String, String> readProperties(String file) {
        var properties = new Properties();
        try {
            properties.load(new StringReader(text(file).orElse("")));
        } catch (IOException e) {
            throw new UncheckedIOException("Could not read the resource " + path(file), e);
        }
        var values = new HashMap<String, String>();
        properties.stringPropertyNames().forEach(key -> values.put(key, properties.getProperty(key)));
        return Map.copyOf(values);
    }

    private String path(String file) {
        return "/" + ROOT + name + "/" + file;
    }

    @Override
    public String toString() {
        return name;
    }
}

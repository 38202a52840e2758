package io.antiphon.builtintypes;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Properties;

/** The files beside this package's classes. */
final class GrammarResources {
    private GrammarResources() {}

    static Optional<String> text(String path) {
        try (InputStream in = GrammarResources.class.getResourceAsStream(path)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the resource " + path, e);
        }
    }

    /** Empty when there is no such file. */
    static Properties properties(String path) {
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(text(path).orElse("")));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the resource " + path, e);
        }
        return properties;
    }
}

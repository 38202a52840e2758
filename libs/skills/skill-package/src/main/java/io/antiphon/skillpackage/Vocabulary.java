package io.antiphon.skillpackage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** The names that Amazon defines, each list in a resource file. */
public final class Vocabulary {

    static final Vocabulary SLOT_TYPES = new Vocabulary("slot-types.txt");
    static final Vocabulary INTENTS = new Vocabulary("intents.txt");
    static final Vocabulary PERMISSIONS = new Vocabulary("permissions.txt");
    static final Vocabulary SUBSCRIPTIONS = new Vocabulary("subscriptions.txt");
    static final Vocabulary PUBLICATIONS = new Vocabulary("publications.txt");

    private static final String BUILT_IN = "AMAZON.";

    private final NavigableMap<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private Vocabulary(String resource) {
        lines(resource).forEach(name -> spellings.put(name, name));
    }

    /** The names of Amazon's own slot types, such as {@code AMAZON.DATE}. */
    public static List<String> slotTypeNames() {
        return List.copyOf(SLOT_TYPES.names());
    }

    static boolean looksBuiltIn(String name) {
        return name.regionMatches(true, 0, BUILT_IN, 0, BUILT_IN.length());
    }

    static List<String> lines(String resource) {
        try (InputStream in = requireNonNull(Vocabulary.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The name in Amazon's upper and lower case. */
    Optional<String> spelling(String name) {
        return Optional.ofNullable(spellings.get(name));
    }

    boolean contains(String name) {
        return name.equals(spellings.get(name));
    }

    Collection<String> names() {
        return spellings.values();
    }
}

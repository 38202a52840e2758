package io.antiphon.skillpackage.amazonnames;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Lists of names that Amazon defines, such as built-in intents and permissions. Each list is a resource file. */
public final class AmazonNames {

    public static final AmazonNames SLOT_TYPES = new AmazonNames("slot-types.txt");
    public static final AmazonNames INTENTS = new AmazonNames("intents.txt");
    public static final AmazonNames PERMISSIONS = new AmazonNames("permissions.txt");
    public static final AmazonNames SUBSCRIPTIONS = new AmazonNames("subscriptions.txt");
    public static final AmazonNames PUBLICATIONS = new AmazonNames("publications.txt");

    private static final String BUILT_IN = "AMAZON.";

    private static final Map<String, String> EQUIVALENT_SLOT_TYPES = readLines("foreign-types.txt").stream()
            .map(line -> line.split(" +", 2))
            .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));

    private final NavigableMap<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private AmazonNames(String resource) {
        readLines(resource).forEach(name -> spellings.put(name, name));
    }

    /** Returns the names of Amazon's built-in slot types, such as {@code AMAZON.DATE}. */
    public static List<String> slotTypeNames() {
        return List.copyOf(SLOT_TYPES.names());
    }

    /** Returns whether the name starts with {@code AMAZON.} in any case, whether or not Amazon defines it. */
    public static boolean looksBuiltIn(String name) {
        return name.regionMatches(true, 0, BUILT_IN, 0, BUILT_IN.length());
    }

    /** Returns the built-in slot type for another platform's type, which is given in lower case, as in {@code @sys.number}. */
    public static Optional<String> equivalentSlotType(String foreignType) {
        return Optional.ofNullable(EQUIVALENT_SLOT_TYPES.get(foreignType));
    }

    private static List<String> readLines(String resource) {
        try (InputStream in = requireNonNull(AmazonNames.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the name in Amazon's upper and lower case, or an empty result if the name is unknown. */
    public Optional<String> officialSpelling(String name) {
        return Optional.ofNullable(spellings.get(name));
    }

    public boolean contains(String name) {
        return name.equals(spellings.get(name));
    }

    public Collection<String> names() {
        return spellings.values();
    }
}

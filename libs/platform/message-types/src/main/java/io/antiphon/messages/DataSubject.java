package io.antiphon.messages;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Whom a message concerns, as a path from the general to the particular: a partner, its skill, that skill's user. It
 * holds only hashes, so that it can outlive the erasure of what it names.
 */
public record DataSubject(@JsonValue String path) {

    /** For what concerns nobody in particular, and is never erased. */
    public static final DataSubject NOBODY = new DataSubject("");

    public static DataSubject of(String... names) {
        return new DataSubject(
                Arrays.stream(names).map(name -> ShortHash.of(name) + "/").collect(Collectors.joining()));
    }

    /** This subject and each one that contains it. */
    public String[] pathAndAncestors() {
        return IntStream.range(0, path.length())
                .filter(i -> path.charAt(i) == '/')
                .mapToObj(i -> path.substring(0, i + 1))
                .toArray(String[]::new);
    }

    /** The paths from {@link #path} up to this one, in byte order, are those of this subject and all within it. */
    public String endOfRange() {
        return path + "~";
    }
}

package io.antiphon.messages;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Identifies whose data a message is about, so that the data can be erased. It is a path from general to specific, such
 * as a partner, the partner's skill, and the skill's user. The path contains only hashes, so it can be kept after the
 * data is erased.
 */
public record DataSubject(@JsonValue String path) {

    /** The subject of messages that contain nobody's data. It is never erased. */
    public static final DataSubject NOBODY = new DataSubject("");

    public static DataSubject of(String... names) {
        return new DataSubject(
                Arrays.stream(names).map(name -> ShortHash.of(name) + "/").collect(Collectors.joining()));
    }

    /** Returns the paths of this subject and of every subject above it. */
    public String[] pathAndAncestors() {
        return IntStream.range(0, path.length())
                .filter(i -> path.charAt(i) == '/')
                .mapToObj(i -> path.substring(0, i + 1))
                .toArray(String[]::new);
    }

    /**
     * Returns an exclusive upper bound for SQL ranges. In byte order, the paths from {@link #path} up to this bound are
     * those of this subject and all subjects below it.
     */
    public String endOfRange() {
        return path + "~";
    }
}

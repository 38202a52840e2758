package io.antiphon.understanding;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Splits the name of an intent or a slot type into words. */
final class IdentifierSplitter {
    private static final Pattern BORDER =
            Pattern.compile("[^\\p{L}]++|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

    private IdentifierSplitter() {}

    /**
     * Returns the words of {@code GetNewFactIntent} or {@code US_CITY} in lower case. The list has at least one
     * element, which may be empty.
     */
    static List<String> words(String name) {
        return Arrays.stream(BORDER.split(name, -1))
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }
}

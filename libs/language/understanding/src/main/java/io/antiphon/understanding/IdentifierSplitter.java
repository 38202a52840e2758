package io.antiphon.understanding;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads the names that authors give to intents and types. */
final class IdentifierSplitter {
    private static final Pattern BORDER =
            Pattern.compile("[^\\p{L}]++|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

    private IdentifierSplitter() {}

    /** The words of {@code GetNewFactIntent} or {@code US_CITY}, in lower case. There is at least one, if only "". */
    static List<String> words(String name) {
        return Arrays.stream(BORDER.split(name, -1))
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }
}

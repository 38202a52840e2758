package io.antiphon.conversation;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the platform's own words for a locale. Where it has none they are English, whatever the server's locale. */
public final class OwnWords {
    private static final ResourceBundle.Control NO_FALLBACK =
            ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);

    private static final Pattern NO_LETTER = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Map<String, Set<String>> PHRASES = new ConcurrentHashMap<>();

    private OwnWords() {}

    /**
     * Loads a resource bundle, and ignores the server's default locale.
     *
     * @deprecated The platform's texts are in the language folders of {@code antiphon-locales}. Use {@link
     *     ResourceBundle#getBundle(String, Locale, ResourceBundle.Control)} for a bundle of your own.
     */
    @Deprecated
    public static ResourceBundle of(String bundle, Locale locale) {
        return ResourceBundle.getBundle(bundle, locale, NO_FALLBACK);
    }

    /** Whether the words are one of the phrases in a list with commas, whatever their case, accents and punctuation. */
    public static boolean isAmong(String phrases, String words) {
        return PHRASES.computeIfAbsent(
                        phrases,
                        list -> Stream.of(list.split(","))
                                .map(OwnWords::letters)
                                .collect(Collectors.toSet()))
                .contains(letters(words));
    }

    public static boolean areSame(String one, String other) {
        return letters(one).equals(letters(other));
    }

    private static String letters(String words) {
        return NO_LETTER
                .matcher(Normalizer.normalize(words, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT))
                .replaceAll("");
    }
}

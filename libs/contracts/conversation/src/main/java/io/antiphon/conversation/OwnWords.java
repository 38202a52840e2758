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

/**
 * Compares short phrases while ignoring case, accents, spaces and punctuation.
 *
 * <pre>{@code
 * OwnWords.isAmong("yes, sure, of course", "Of course!"); // true
 * OwnWords.areSame("Café", "cafe"); // true
 * }</pre>
 */
public final class OwnWords {
    private static final ResourceBundle.Control NO_FALLBACK =
            ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);

    private static final Pattern NOT_LETTER_OR_DIGIT = Pattern.compile("[^\\p{L}\\p{N}]");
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

    /** Returns whether the words match one of the comma-separated phrases. */
    public static boolean isAmong(String phrases, String words) {
        return PHRASES.computeIfAbsent(
                        phrases,
                        list -> Stream.of(list.split(","))
                                .map(OwnWords::normalize)
                                .collect(Collectors.toSet()))
                .contains(normalize(words));
    }

    /** Returns whether the two phrases match. */
    public static boolean areSame(String one, String other) {
        return normalize(one).equals(normalize(other));
    }

    private static String normalize(String words) {
        return NOT_LETTER_OR_DIGIT
                .matcher(Normalizer.normalize(words, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT))
                .replaceAll("");
    }
}

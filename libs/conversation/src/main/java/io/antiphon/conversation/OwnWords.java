package io.antiphon.conversation;

import java.util.Locale;
import java.util.ResourceBundle;

/** Finds the platform's own words for a locale. Where it has none they are English, whatever the server's locale. */
public final class OwnWords {
    private static final ResourceBundle.Control NO_FALLBACK =
            ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);

    private OwnWords() {}

    public static ResourceBundle of(String bundle, Locale locale) {
        return ResourceBundle.getBundle(bundle, locale, NO_FALLBACK);
    }
}

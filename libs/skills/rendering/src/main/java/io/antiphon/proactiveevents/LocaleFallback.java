package io.antiphon.proactiveevents;

import io.antiphon.locales.Locales;
import java.util.Collection;
import java.util.Locale;

/** Chooses the best of the locales in which a text is available. */
final class LocaleFallback {

    private LocaleFallback() {}

    /**
     * Prefers the wanted locale, then its language, then English, then the first. {@code locales} must not be empty.
     */
    static Locale choose(Collection<Locale> locales, Locale wanted) {
        return Locales.closest(locales, wanted)
                .or(() -> Locales.closest(locales, Locale.US))
                .orElseGet(() -> locales.iterator().next());
    }
}

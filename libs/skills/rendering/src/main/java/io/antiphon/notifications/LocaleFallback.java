package io.antiphon.notifications;

import io.antiphon.locales.Locales;
import java.util.Collection;
import java.util.Locale;

/** Chooses among the locales that something is written in. */
final class LocaleFallback {

    private LocaleFallback() {}

    /** The wanted one, else one of its language, else English, else the first. There must be at least one. */
    static Locale choose(Collection<Locale> locales, Locale wanted) {
        return Locales.closest(locales, wanted)
                .or(() -> Locales.closest(locales, Locale.US))
                .orElseGet(() -> locales.iterator().next());
    }
}

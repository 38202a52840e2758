package io.antiphon.notifications;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Chooses among the locales that something is written in. */
final class Closest {

    private Closest() {}

    /** The wanted one, else one of its language, else English, else the first. There must be at least one. */
    static Locale among(Collection<Locale> locales, Locale wanted) {
        return locales.stream()
                .min(Comparator.comparing((Locale locale) -> !locale.equals(wanted))
                        .thenComparing(locale -> !locale.equals(Locale.of(wanted.getLanguage())))
                        .thenComparing(locale -> !locale.getLanguage().equals(wanted.getLanguage()))
                        .thenComparing(locale -> !locale.getLanguage().equals("en")))
                .orElseThrow();
    }
}

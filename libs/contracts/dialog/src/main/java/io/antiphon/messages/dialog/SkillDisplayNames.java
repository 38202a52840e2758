package io.antiphon.messages.dialog;

import java.util.Locale;
import java.util.Map;

/** A skill's display name in each locale. The first entry is for the default locale. */
public record SkillDisplayNames(Map<Locale, String> byLocale) {
    public String in(Locale locale) {
        return byLocale.getOrDefault(locale, byLocale.values().iterator().next());
    }
}

package io.antiphon.messages.dialog;

import java.util.Locale;
import java.util.Map;

/** What users know a skill as. The first is that of its default locale. */
public record SkillNames(Map<Locale, String> byLocale) {
    public String in(Locale locale) {
        return byLocale.getOrDefault(locale, byLocale.values().iterator().next());
    }
}

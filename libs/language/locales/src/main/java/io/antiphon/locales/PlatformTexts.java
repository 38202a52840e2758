package io.antiphon.locales;

import java.util.Locale;
import java.util.Optional;

/**
 * Looks up the texts that the platform itself says or listens for. Each constant is one properties file in every
 * {@link LanguageFolder}. A text that the user's language lacks is returned in English, whatever the server's locale.
 *
 * <pre>{@code
 * PlatformTexts.DIALOG_PROMPTS.get("sure", Locale.US); // "Are you sure?"
 * }</pre>
 */
public enum PlatformTexts {
    ACDL_PROMPTS("acdl-prompts.properties"),
    ALERT_ANNOUNCEMENTS("alert-announcements.properties"),
    CONSENT_PROMPTS("consent-prompts.properties"),
    DIALOG_PROMPTS("dialog-prompts.properties"),
    TASK_PROMPTS("task-prompts.properties"),
    VALIDATION_SLOT_VALUES("validation-slot-values.properties");

    private final String file;

    PlatformTexts(String file) {
        this.file = file;
    }

    /** Returns what the user is told when a skill or the platform has failed. */
    public static String apology(Locale locale) {
        return DIALOG_PROMPTS.get("apology", locale);
    }

    /** Returns the text for a key. Throws {@link IllegalArgumentException} if even English has no such key. */
    public String get(String key, Locale locale) {
        return find(key, locale)
                .orElseThrow(() -> new IllegalArgumentException("en/%s has no key '%s'.".formatted(file, key)));
    }

    /** Returns the text for a key, or empty if neither the locale's language nor English has the key. */
    public Optional<String> find(String key, Locale locale) {
        return LanguageFolder.find(locale)
                .map(folder -> folder.properties(file).get(key))
                .or(() -> Optional.ofNullable(
                        LanguageFolder.ENGLISH.properties(file).get(key)));
    }
}

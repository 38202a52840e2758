package io.antiphon.alertsapi;

import static java.util.Objects.requireNonNull;

import io.antiphon.locales.Locales;
import io.antiphon.locales.PlatformTexts;
import io.antiphon.messages.alerts.AlertAnnouncement;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Produces the sentence that an alert says when it rings, in the user's language. */
public final class AlertTextRenderer {

    private AlertTextRenderer() {}

    public static String render(AlertAnnouncement announcement, Locale wanted, String skillName) {
        Map<Locale, String> texts = announcement.texts();
        String label = announcement.label();
        Optional<Locale> closest = Locales.closest(texts.keySet(), wanted)
                .or(() -> texts.keySet().stream().findFirst());
        String text = closest.map(locale -> announcement.namesSkill()
                        ? requireNonNull(texts.get(locale))
                                .replace(
                                        AlertAnnouncement.SKILL_NAME_PLACEHOLDER,
                                        builtInText("continue", locale).replace("{}", skillName))
                        : texts.get(locale))
                .orElseGet(() -> label == null
                        ? builtInText("done", wanted)
                        : builtInText("namedDone", wanted).replace("{}", label));
        return text.replaceAll("[\\p{Cntrl}\\p{Cs}]", " ");
    }

    private static String builtInText(String key, Locale locale) {
        return PlatformTexts.ALERT_ANNOUNCEMENTS.get(key, locale);
    }
}

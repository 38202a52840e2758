package io.antiphon.alerting;

import io.antiphon.messages.alerts.Words;
import static java.util.Objects.requireNonNull;
import io.antiphon.conversation.OwnWords;
import io.antiphon.locales.Locales;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Produces the sentence that an alert says when it rings, in the user's language. */
public final class AlertTextRenderer {

    private AlertTextRenderer() {}

    public static String render(Words words, Locale wanted, String skillName) {
        Map<Locale, String> texts = words.texts();
        String label = words.label();
        Optional<Locale> closest = Locales.closest(texts.keySet(), wanted)
                .or(() -> texts.keySet().stream().findFirst());
        String text = closest.map(locale -> words.namesSkill()
                        ? requireNonNull(texts.get(locale))
                                .replace(Words.SKILL, own("continue", locale).replace("{}", skillName))
                        : texts.get(locale))
                .orElseGet(() -> label == null
                        ? own("done", wanted)
                        : own("namedDone", wanted).replace("{}", label));
        return text.replaceAll("[\\p{Cntrl}\\p{Cs}]", " ");
    }

    private static String own(String key, Locale locale) {
        return OwnWords.of("io.antiphon.alerting.words", locale).getString(key);
    }
}

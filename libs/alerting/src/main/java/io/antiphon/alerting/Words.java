package io.antiphon.alerting;

import static java.util.Objects.requireNonNull;

import io.antiphon.conversation.OwnWords;
import io.antiphon.skillpackage.Locales;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What an alert says when it rings.
 *
 * @param texts by locale. Without any it is a timer that says only that it is done
 * @param namesSkill whether the texts have a place for the skill's name
 */
public record Words(@Nullable String label, Map<Locale, String> texts, boolean namesSkill) {
    static final String SKILL = "{continueWithSkillName}";

    public String in(Locale wanted, String skillName) {
        Optional<Locale> closest = Locales.closest(texts.keySet(), wanted)
                .or(() -> texts.keySet().stream().findFirst());
        String text = closest.map(locale -> namesSkill
                        ? requireNonNull(texts.get(locale))
                                .replace(SKILL, own("continue", locale).replace("{}", skillName))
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

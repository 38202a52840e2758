package io.antiphon.messages.alerts;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an alert says when it rings.
 *
 * @param texts by locale. Empty for a timer that says only that it is done
 * @param namesSkill whether the texts contain {@link #SKILL_NAME_PLACEHOLDER}
 */
public record AlertAnnouncement(@Nullable String label, Map<Locale, String> texts, boolean namesSkill) {
    public static final String SKILL_NAME_PLACEHOLDER = "{continueWithSkillName}";
}

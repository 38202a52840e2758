package io.antiphon.messages.alerts;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an alert says when it rings.
 *
 * @param texts by locale. Without any it is a timer that says only that it is done
 * @param namesSkill whether the texts have a place for the skill's name
 */
public record AlertAnnouncement(@Nullable String label, Map<Locale, String> texts, boolean namesSkill) {
    public static final String SKILL_NAME_PLACEHOLDER = "{continueWithSkillName}";
}

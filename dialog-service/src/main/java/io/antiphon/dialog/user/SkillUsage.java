package io.antiphon.dialog.user;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What the platform records about a user's use of a skill, apart from permissions and data.
 *
 * @param tester whether the user receives the proactive events of the development stage
 * @param locale the locale of the user's last turn
 * @param inboxPosition the position of the last inbox item that a turn has read aloud
 */
public record SkillUsage(boolean tester, @Nullable Locale locale, long inboxPosition) {

    public static @Nullable Locale parseLocale(@Nullable String tag) {
        return tag == null ? null : Locale.forLanguageTag(tag);
    }
}

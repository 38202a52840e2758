package io.antiphon.dialog.user;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a skill knows of a user who has used it, beside their permissions and data.
 *
 * @param tester whether they get the events of the development stage
 * @param locale of their last turn
 * @param inboxHeard the position up to which a turn has read their inbox to them
 */
public record SkillUsage(boolean tester, @Nullable Locale locale, long inboxHeard) {

    static @Nullable Locale locale(@Nullable String tag) {
        return tag == null ? null : Locale.forLanguageTag(tag);
    }
}

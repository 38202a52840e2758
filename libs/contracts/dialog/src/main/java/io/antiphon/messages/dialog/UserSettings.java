package io.antiphon.messages.dialog;

import java.util.List;

/**
 * A user's consent and preferences, as one skill sees them.
 *
 * @param preferences the preferences as they were set, with the household always filled in
 */
public record UserSettings(
        List<String> permissions, boolean accountLinked, boolean tester, UserPreferences preferences) {}

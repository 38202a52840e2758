package io.antiphon.messages.dialog;

import java.util.List;

/**
 * A user's consent and preferences, as one skill sees them.
 *
 * @param preferences with the household filled in, and the rest as it was set
 */
public record UserSettings(
        List<String> permissions, boolean accountLinked, boolean tester, UserPreferences preferences) {}

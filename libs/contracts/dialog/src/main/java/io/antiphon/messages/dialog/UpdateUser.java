package io.antiphon.messages.dialog;

import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.Message;
import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Updates a user's settings. Fields that are null keep their values.
 *
 * @param permissions the complete list of permissions that the user grants to this skill
 * @param cleared the fields to unset: any of the preferences, {@code permissions}, {@code tester} and
 *     {@code accessToken}
 */
@Message(owner = "dialog", name = "UpdateUser")
public record UpdateUser(
        UserRef user,
        @Nullable List<String> permissions,
        @Nullable EncryptedText accessToken,
        @Nullable Boolean tester,
        UserPreferences preferences,
        Set<String> cleared)
        implements UserCommand<UserSettings> {

    @Override
    public String lane() {
        return nonTurnLane();
    }
}

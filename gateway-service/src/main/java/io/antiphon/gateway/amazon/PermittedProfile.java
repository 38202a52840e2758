package io.antiphon.gateway.amazon;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.messages.dialog.Profile;
import io.antiphon.messages.dialog.UserSettings;
import io.antiphon.messages.Refusal;

/** A profile that opens only to the permissions that its user has granted. */
record PermittedProfile(UserSettings user) {

    Profile with(String scope) {
        if (!user.permissions().contains(scope)) {
            throw new Refusal(403, "ACCESS_DENIED", "The user has not granted " + scope + ".");
        }
        return requireNonNullElse(user.preferences().profile(), Profile.EMPTY);
    }
}

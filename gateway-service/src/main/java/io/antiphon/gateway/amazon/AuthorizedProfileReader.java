package io.antiphon.gateway.amazon;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.messages.ServiceException;
import io.antiphon.messages.dialog.UserProfile;
import io.antiphon.messages.dialog.UserSettings;

/** Returns a user's profile only if the user has granted the required permission. */
record AuthorizedProfileReader(UserSettings user) {

    UserProfile requirePermission(String scope) {
        if (!user.permissions().contains(scope)) {
            throw new ServiceException(403, "ACCESS_DENIED", "The user has not granted " + scope + ".");
        }
        return requireNonNullElse(user.preferences().profile(), UserProfile.EMPTY);
    }
}

package io.antiphon.dialog.user.consent;

import io.antiphon.dialog.user.UserState;
import java.util.List;

/** A user's state before and after a change of their permissions or linked account. */
record ConsentChange(boolean isNewUser, UserState before, UserState after) {

    boolean permissionsChanged() {
        return !before.permissions().equals(after.permissions());
    }

    List<String> grantedPermissions() {
        return after.permissions().stream().sorted().toList();
    }

    /** Whether an account was linked, or its token was replaced. */
    boolean accountLinked() {
        return after.accountToken() != null && !after.accountToken().equals(before.accountToken());
    }
}

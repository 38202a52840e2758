package io.antiphon.dialog.backend;

import io.antiphon.alexa.PermissionScopes;
import io.antiphon.messages.dialog.UserProfile;
import io.antiphon.messages.dialog.UserSettings;
import io.antiphon.secrets.Encryptor;
import java.util.Optional;

/** Reads a user's details from the profile and the permissions that this service stores. */
record StoredUserDetails(SkillCall.UserView user, Encryptor encryptor) implements UserDetailsSource {

    @Override
    public boolean hasPermission(String scope) {
        return user.current().permissions().contains(scope);
    }

    @Override
    public boolean hasDetailsBehind(String scope) {
        return detail(user.current(), scope).isPresent();
    }

    @Override
    public Optional<String> givenName() {
        return detailIfPermitted(PermissionScopes.GIVEN_NAME);
    }

    @Override
    public Optional<String> address() {
        return detailIfPermitted(PermissionScopes.FULL_ADDRESS);
    }

    @Override
    public Optional<String> accessToken() {
        return Optional.ofNullable(user.accessToken()).map(encryptor::decrypt);
    }

    private Optional<String> detailIfPermitted(String scope) {
        UserSettings settings = user.current();
        return settings.permissions().contains(scope) ? detail(settings, scope) : Optional.empty();
    }

    private static Optional<String> detail(UserSettings settings, String scope) {
        Optional<UserProfile> profile =
                Optional.ofNullable(settings.preferences().profile());
        return scope.equals(PermissionScopes.GIVEN_NAME)
                ? profile.map(UserProfile::givenName)
                : profile.map(UserProfile::address).flatMap(UserDetailsSource::formatAddress);
    }
}

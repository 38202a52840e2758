package io.antiphon.dialog.backend;

import io.antiphon.alexa.PermissionScopes;
import io.antiphon.messages.dialog.UserProfile;
import io.antiphon.messages.dialog.UserSettings;
import io.antiphon.secrets.Encryptor;
import java.util.Optional;

record StoredUserDetails(SkillCall.UserView user, Encryptor vault) implements UserDetails {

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
        return permitted(PermissionScopes.GIVEN_NAME);
    }

    @Override
    public Optional<String> address() {
        return permitted(PermissionScopes.FULL_ADDRESS);
    }

    @Override
    public Optional<String> accessToken() {
        return Optional.ofNullable(user.accessToken()).map(vault::decrypt);
    }

    private Optional<String> permitted(String scope) {
        return Optional.of(user.current())
                .filter(settings -> settings.permissions().contains(scope))
                .flatMap(settings -> detail(settings, scope));
    }

    private static Optional<String> detail(UserSettings settings, String scope) {
        Optional<UserProfile> profile =
                Optional.ofNullable(settings.preferences().profile());
        return scope.equals(PermissionScopes.GIVEN_NAME)
                ? profile.map(UserProfile::givenName)
                : profile.map(UserProfile::address).flatMap(UserDetails::formatAddress);
    }
}

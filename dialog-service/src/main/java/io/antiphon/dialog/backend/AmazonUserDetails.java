package io.antiphon.dialog.backend;

import static java.util.Objects.requireNonNull;

import io.antiphon.alexa.PermissionScopes;
import io.antiphon.messages.alerts.AlertKind;
import io.antiphon.messages.dialog.UserProfile;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads the details of a user of the real Alexa from Amazon's signed request and from Amazon's API. */
final class AmazonUserDetails implements UserDetailsSource {

    private static final Duration TIMEOUT = Duration.ofSeconds(2);

    private final AmazonApiClient api;
    private final JsonNode system;
    private final Map<String, Optional<JsonNode>> fetched = new ConcurrentHashMap<>();

    AmazonUserDetails(AmazonApiClient api) {
        this.api = api;
        this.system = api.system();
    }

    /**
     * The request lists only some of the granted permissions. For the others, this tests whether Amazon's API answers.
     */
    @Override
    public boolean hasPermission(String scope) {
        return system.at("/user/permissions/scopes")
                        .path(scope)
                        .path("status")
                        .asString("")
                        .equals("GRANTED")
                || Optional.ofNullable(pathsByScope().get(scope))
                        .flatMap(this::fetch)
                        .isPresent();
    }

    @Override
    public boolean hasDetailsBehind(String scope) {
        return true;
    }

    @Override
    public Optional<String> givenName() {
        return fetch(requireNonNull(pathsByScope().get(PermissionScopes.GIVEN_NAME)))
                .flatMap(JsonNode::stringValueOpt)
                .filter(name -> !name.isBlank());
    }

    @Override
    public Optional<String> address() {
        return fetch(requireNonNull(pathsByScope().get(PermissionScopes.FULL_ADDRESS)))
                .filter(JsonNode::isObject)
                .flatMap(address -> UserDetailsSource.formatAddress(
                        JsonMapper.shared().treeToValue(address, UserProfile.Address.class)));
    }

    @Override
    public Optional<String> accessToken() {
        return system.at("/user/accessToken").stringValueOpt();
    }

    private Map<String, String> pathsByScope() {
        String profile = "/v2/accounts/~current/settings/Profile.";
        return Map.of(
                PermissionScopes.GIVEN_NAME,
                profile + "givenName",
                PermissionScopes.NAME,
                profile + "name",
                PermissionScopes.EMAIL,
                profile + "email",
                PermissionScopes.MOBILE_NUMBER,
                profile + "mobileNumber",
                PermissionScopes.FULL_ADDRESS,
                "/v1/devices/" + api.encodedDeviceId() + "/settings/address",
                AlertKind.TIMER.scope(),
                AlertKind.TIMER.path(),
                AlertKind.REMINDER.scope(),
                AlertKind.REMINDER.path());
    }

    private Optional<JsonNode> fetch(String path) {
        return fetched.computeIfAbsent(path, unused -> api.get(path, TIMEOUT));
    }
}

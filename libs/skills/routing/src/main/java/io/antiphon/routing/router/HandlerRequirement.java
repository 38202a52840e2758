package io.antiphon.routing.router;

import io.antiphon.alexa.PermissionScopes;
import io.antiphon.messages.alerts.AlertKind;
import io.antiphon.messages.lists.ListApiCall;
import io.antiphon.skillpackage.manifest.SkillManifest;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;

/**
 * Something that a handler cannot do without.
 *
 * @param scopes the permissions that give it, if any do
 */
public record HandlerRequirement(String name, List<String> scopes) {
    static final String ACCOUNT = "account";
    static final String NAME = "name";
    static final String LOCATION = "location";

    private static final Map<String, List<String>> SCOPES = Map.of(
            NAME,
            List.of(PermissionScopes.GIVEN_NAME),
            LOCATION,
            List.of(PermissionScopes.FULL_ADDRESS),
            "email",
            List.of(PermissionScopes.EMAIL),
            "phone",
            List.of(PermissionScopes.MOBILE_NUMBER),
            "timers",
            List.of(AlertKind.TIMER.scope()),
            "reminders",
            List.of(AlertKind.REMINDER.scope()),
            "lists",
            ListApiCall.SCOPES,
            "notifications",
            List.of(PermissionScopes.NOTIFICATIONS));

    public static final String CHOICES =
            ACCOUNT + ", " + String.join(", ", new TreeSet<>(SCOPES.keySet())) + " or a permission's scope";

    public static Optional<HandlerRequirement> named(String name, SkillManifest manifest) {
        if (name.equals(ACCOUNT)) {
            return Optional.of(new HandlerRequirement(name, List.of()));
        }
        return Optional.of(name)
                .filter(any -> SCOPES.containsKey(name)
                        || PermissionScopes.KNOWN.contains(name)
                        || manifest.permissions().contains(name))
                .map(any -> new HandlerRequirement(name, SCOPES.getOrDefault(name, List.of(name))));
    }

    /** With the permissions that go with it, so that the user is asked once. */
    static HandlerRequirement forScope(String scope) {
        return SCOPES.entrySet().stream()
                .filter(each -> each.getValue().contains(scope))
                .map(each -> new HandlerRequirement(each.getKey(), each.getValue()))
                .findFirst()
                .orElse(new HandlerRequirement(scope, List.of(scope)));
    }

    boolean isMet(RoutedTurn routedTurn) {
        return switch (name) {
            case ACCOUNT -> routedTurn.context().accessToken().isPresent();
            case NAME -> routedTurn.name().isPresent();
            case LOCATION -> routedTurn.location().isPresent();
            default -> scopes.stream().allMatch(routedTurn.context()::hasPermission);
        };
    }

    /** The view that asks for it in words, if the user can just say it. */
    Optional<String> questionView() {
        return Optional.ofNullable(
                Map.of(NAME, "askName", LOCATION, "askLocation").get(name));
    }
}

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
 * Something that a handler lists under {@code needs}: a linked account, the user's name or location, or a permission.
 *
 * @param scopes the permissions that satisfy the requirement, if any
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
        if (SCOPES.containsKey(name)
                || PermissionScopes.KNOWN.contains(name)
                || manifest.permissions().contains(name)) {
            return Optional.of(new HandlerRequirement(name, SCOPES.getOrDefault(name, List.of(name))));
        }
        return Optional.empty();
    }

    /**
     * Returns the requirement that contains this scope. It includes the related scopes, so that the user is asked only
     * once.
     */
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

    /** Returns the view that asks the user for the value, if the user can simply say it. */
    Optional<String> questionView() {
        return Optional.ofNullable(
                Map.of(NAME, "askName", LOCATION, "askLocation").get(name));
    }
}

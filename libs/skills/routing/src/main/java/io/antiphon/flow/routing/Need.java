package io.antiphon.flow.routing;

import io.antiphon.messages.alerts.AlertKind;
import io.antiphon.alexa.Scopes;
import io.antiphon.messages.lists.ListCall;
import io.antiphon.skillpackage.Manifest;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;

/**
 * Something that a handler cannot do without.
 *
 * @param scopes the permissions that give it, if any do
 */
public record Need(String name, List<String> scopes) {
    static final String ACCOUNT = "account";
    static final String NAME = "name";
    static final String LOCATION = "location";

    private static final Map<String, List<String>> SCOPES = Map.of(
            NAME,
            List.of(Scopes.GIVEN_NAME),
            LOCATION,
            List.of(Scopes.FULL_ADDRESS),
            "email",
            List.of(Scopes.EMAIL),
            "phone",
            List.of(Scopes.MOBILE_NUMBER),
            "timers",
            List.of(AlertKind.TIMER.scope()),
            "reminders",
            List.of(AlertKind.REMINDER.scope()),
            "lists",
            ListCall.SCOPES,
            "notifications",
            List.of(Scopes.NOTIFICATIONS));

    public static final String CHOICES =
            ACCOUNT + ", " + String.join(", ", new TreeSet<>(SCOPES.keySet())) + " or a permission's scope";

    public static Optional<Need> named(String name, Manifest manifest) {
        if (name.equals(ACCOUNT)) {
            return Optional.of(new Need(name, List.of()));
        }
        return Optional.of(name)
                .filter(any -> SCOPES.containsKey(name)
                        || Scopes.KNOWN.contains(name)
                        || manifest.permissions().contains(name))
                .map(any -> new Need(name, SCOPES.getOrDefault(name, List.of(name))));
    }

    /** With the permissions that go with it, so that the user is asked once. */
    static Need of(String scope) {
        return SCOPES.entrySet().stream()
                .filter(each -> each.getValue().contains(scope))
                .map(each -> new Need(each.getKey(), each.getValue()))
                .findFirst()
                .orElse(new Need(scope, List.of(scope)));
    }

    boolean isMet(Run run) {
        return switch (name) {
            case ACCOUNT -> run.context().accessToken().isPresent();
            case NAME -> run.name().isPresent();
            case LOCATION -> run.location().isPresent();
            default -> scopes.stream().allMatch(run.context()::hasPermission);
        };
    }

    /** The view that asks for it in words, if the user can just say it. */
    Optional<String> question() {
        return Optional.ofNullable(
                Map.of(NAME, "askName", LOCATION, "askLocation").get(name));
    }
}

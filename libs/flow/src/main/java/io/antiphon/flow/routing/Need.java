package io.antiphon.flow.routing;

import static java.util.Objects.requireNonNull;

import io.antiphon.alerting.AlertKind;
import io.antiphon.alexa.Scopes;
import io.antiphon.skillpackage.Manifest;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Something that a handler cannot do without.
 *
 * @param scope the permission that gives it, if one does
 */
public record Need(String name, @Nullable String scope) {

    static final String ACCOUNT = "account";
    static final String NAME = "name";
    static final String LOCATION = "location";

    private static final Map<String, String> SCOPES = Map.of(
            NAME,
            "alexa::profile:given_name:read",
            LOCATION,
            "alexa::devices:all:address:full:read",
            "email",
            "alexa::profile:email:read",
            "phone",
            "alexa::profile:mobile_number:read",
            "timers",
            AlertKind.TIMER.scope(),
            "reminders",
            AlertKind.REMINDER.scope(),
            "notifications",
            "alexa::devices:all:notifications:write");

    public static final String CHOICES =
            ACCOUNT + ", " + String.join(", ", new TreeSet<>(SCOPES.keySet())) + " or a permission's scope";

    public static Optional<Need> named(String name, Manifest manifest) {
        if (name.equals(ACCOUNT)) {
            return Optional.of(new Need(name, null));
        }
        return Optional.of(SCOPES.getOrDefault(name, name))
                .filter(scope ->
                        Scopes.KNOWN.contains(scope) || manifest.permissions().contains(scope))
                .map(scope -> new Need(name, scope));
    }

    static Need of(String scope) {
        return new Need(
                SCOPES.entrySet().stream()
                        .filter(each -> each.getValue().equals(scope))
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElse(scope),
                scope);
    }

    boolean isMet(Run run) {
        return switch (name) {
            case ACCOUNT -> run.context().accessToken().isPresent();
            case NAME -> run.name().isPresent();
            case LOCATION -> run.location().isPresent();
            default -> run.context().hasPermission(requireNonNull(scope));
        };
    }

    /** The view that asks for it in words, if the user can just say it. */
    Optional<String> question() {
        return Optional.ofNullable(
                Map.of(NAME, "askName", LOCATION, "askLocation").get(name));
    }
}

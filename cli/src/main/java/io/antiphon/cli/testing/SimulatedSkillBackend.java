package io.antiphon.cli.testing;

import io.antiphon.alexa.PermissionScopes;
import io.antiphon.cli.client.PlatformConnection;
import io.antiphon.cli.client.UserApiClient;
import io.antiphon.cli.folder.CommandException;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;

/** Acts as a skill's backend in a test. It sends proactive events and skill messages for one user. */
record SimulatedSkillBackend(UserApiClient user, PlatformConnection access, Clock clock) {

    void sendNotification(TestScript.SendNotification sendNotification) {
        access.client()
                .postWithToken(
                        token(PermissionScopes.PROACTIVE_EVENTS),
                        "/v1/proactiveEvents",
                        Map.of(
                                "timestamp", clock.instant().toString(),
                                "expiryTime",
                                        clock.instant()
                                                .plus(Duration.ofHours(23))
                                                .toString(),
                                "referenceId", UUID.randomUUID().toString(),
                                "event",
                                        Map.of("name", sendNotification.event(), "payload", sendNotification.payload()),
                                "relevantAudience", Map.of("type", "Unicast", "payload", Map.of("user", user.id()))))
                .orThrow();
    }

    void sendMessage(TestScript.SendMessage message) {
        access.client()
                .postWithToken(
                        token(PermissionScopes.SKILL_MESSAGING),
                        "/v1/skillmessages/users/" + user.id(),
                        Map.of("data", message.data()))
                .orThrow();
    }

    /** Returns whether the user has a delivery that the platform has not attempted yet. */
    boolean hasUntriedDelivery() {
        return user.export()
                .path("deliveries")
                .valueStream()
                .anyMatch(delivery -> delivery.path("tries").isEmpty());
    }

    private String token(String scope) {
        return access.secrets()
                .apply(user.skill().id())
                .flatMap(secret -> user.skill().requestToken(secret, scope))
                .orElseThrow(
                        () -> new CommandException(
                                "This step needs the skill's client secret. Set the environment variable ANTIPHON_CLIENT_SECRET."));
    }
}

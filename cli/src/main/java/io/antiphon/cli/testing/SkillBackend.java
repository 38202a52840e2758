package io.antiphon.cli.testing;

import io.antiphon.alexa.Scopes;
import io.antiphon.cli.client.Access;
import io.antiphon.cli.client.UserClient;
import io.antiphon.cli.folder.UserException;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;

/** Plays the part of a skill's backend towards one user. */
record SkillBackend(UserClient user, Access access, Clock clock) {

    void publish(Script.Notify notify) {
        access.client()
                .postWithToken(
                        token(Scopes.PROACTIVE_EVENTS),
                        "/v1/proactiveEvents",
                        Map.of(
                                "timestamp", clock.instant().toString(),
                                "expiryTime",
                                        clock.instant()
                                                .plus(Duration.ofHours(23))
                                                .toString(),
                                "referenceId", UUID.randomUUID().toString(),
                                "event", Map.of("name", notify.event(), "payload", notify.payload()),
                                "relevantAudience", Map.of("type", "Unicast", "payload", Map.of("user", user.id()))))
                .orThrow();
    }

    void send(Script.Message message) {
        access.client()
                .postWithToken(
                        token(Scopes.SKILL_MESSAGING),
                        "/v1/skillmessages/users/" + user.id(),
                        Map.of("data", message.data()))
                .orThrow();
    }

    /** Whether something is on its way that has not been tried yet. */
    boolean isDelivering() {
        return user.export()
                .path("deliveries")
                .valueStream()
                .anyMatch(delivery -> delivery.path("tries").isEmpty());
    }

    private String token(String scope) {
        return access.secrets()
                .apply(user.skill().id())
                .flatMap(secret -> user.skill().token(secret, scope))
                .orElseThrow(() -> new UserException(
                        "This step needs the skill's client secret. Set ANTIPHON_CLIENT_SECRET to it."));
    }
}

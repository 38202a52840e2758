package io.antiphon.gateway.channel;

import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.messages.dialog.TakeTurn;
import io.antiphon.messages.dialog.TurnResult;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * What the gateway knows about a webhook call once it is verified. A channel passes it on to {@link DialogClient}.
 *
 * @param nativeRequest the platform's request, which the skill can read
 * @param isSimulation whether the skill's owner sent the request instead of the platform. No host or token in a
 *     simulated request may be used
 * @param arrivedAt when the request arrived, which is when its deadline starts
 * @param inspector runs the turn of the simulations route, and is null for every other request
 */
public record VerifiedWebhookContext(
        SkillChannelSettings settings,
        JsonNode nativeRequest,
        IdempotencyKey key,
        boolean isSimulation,
        Instant arrivedAt,
        @Nullable TurnInspector inspector) {

    /** Runs a turn and records its steps for the console. */
    public interface TurnInspector {
        TurnResult inspect(TakeTurn request, Duration timeout);
    }
}

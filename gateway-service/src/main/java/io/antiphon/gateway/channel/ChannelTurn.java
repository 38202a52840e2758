package io.antiphon.gateway.channel;

import io.antiphon.conversation.Turn;
import io.antiphon.messages.dialog.TurnSession;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * A call, understood.
 *
 * @param turn with the platform's own id for the user
 * @param deadline from the call's arrival: how long its platform waits, less the time to answer in
 * @param requestId what the platform's retry of this call has in common with it, if anything
 * @param accessToken of an account that the user has linked on the platform
 * @param address how to write to the user later
 * @param tokenIssuedAt when the user got the token that they talk with
 */
public record ChannelTurn(
        Turn turn,
        TurnSession session,
        Duration deadline,
        @Nullable String requestId,
        @Nullable String accessToken,
        @Nullable JsonNode address,
        @Nullable Instant tokenIssuedAt,
        @Nullable ZoneId timeZone) {

    private static final Set<String> ZONES = ZoneId.getAvailableZoneIds();

    public ChannelTurn(Turn turn, TurnSession session, Duration deadline, @Nullable String requestId) {
        this(turn, session, deadline, requestId, null, null, null, null);
    }

    public ChannelTurn withAccessToken(@Nullable String token) {
        return new ChannelTurn(turn, session, deadline, requestId, token, address, tokenIssuedAt, timeZone);
    }

    public ChannelTurn withAddress(@Nullable JsonNode address) {
        return new ChannelTurn(turn, session, deadline, requestId, accessToken, address, tokenIssuedAt, timeZone);
    }

    public ChannelTurn withTokenIssuedAt(@Nullable Instant time) {
        return new ChannelTurn(turn, session, deadline, requestId, accessToken, address, time, timeZone);
    }

    /** A name that is no zone is ignored. */
    public ChannelTurn withTimeZone(String name) {
        return new ChannelTurn(
                turn,
                session,
                deadline,
                requestId,
                accessToken,
                address,
                tokenIssuedAt,
                ZONES.contains(name) ? ZoneId.of(name) : null);
    }
}

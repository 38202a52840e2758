package io.antiphon.gateway.channel;

import io.antiphon.alexa.AlexaRequestType;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Turn;
import io.antiphon.messages.dialog.TurnSession;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * A turn that a channel has read from its platform's request, with what is needed to run it.
 *
 * @param turn the turn, with the platform's own id for the user
 * @param deadline how long the turn may take from the request's arrival: the platform's timeout minus the time needed
 *     to respond
 * @param requestId an id that stays the same when the platform retries the request, if there is one
 * @param accessToken the token of an account that the user has linked on the platform
 * @param address what the channel needs to push a message to the user later
 * @param tokenIssuedAt when the token that the user authenticates with was issued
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

    /**
     * Returns the session of a turn from a caller that has no sessions of its own. An event that the user does not hear,
     * such as a change in playback, is not part of the conversation.
     */
    public static TurnSession defaultSession(Turn turn) {
        if (turn.input() instanceof Input.Event
                && !AlexaRequestType.of(turn.input()).isUserListening()) {
            return new TurnSession.None();
        }
        return new TurnSession.Stored(null, null, false);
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

    /** A name that is not a known time zone is ignored. */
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

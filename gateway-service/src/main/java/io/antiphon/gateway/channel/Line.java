package io.antiphon.gateway.channel;

import io.antiphon.conversation.SkillError;
import io.antiphon.conversation.Speech;
import io.antiphon.conversation.Turn;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.Limits;
import io.antiphon.gateway.web.Names;
import io.antiphon.gateway.web.Services;
import io.antiphon.messages.dialog.Origin;
import io.antiphon.messages.dialog.Session;
import io.antiphon.messages.dialog.TakeTurn;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.Refusal;
import io.antiphon.messages.Sealed;
import io.antiphon.secrets.Secrets;
import io.antiphon.secrets.Vault;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One call's way to its skill. */
public final class Line {

    private static final Logger LOG = LoggerFactory.getLogger(Line.class);

    private final Shared shared;
    private final Channel channel;
    private final Connection connection;
    private final JsonNode request;
    private final IdempotencyKey key;
    private final boolean simulation;
    private final Instant arrived;
    private final @Nullable BiFunction<TakeTurn, Duration, TurnResult> inspector;

    @Component
    record Shared(Channels channels, Services services, Vault vault, Clock clock, Limits limits) {}

    private Line(
            Shared shared,
            Channel channel,
            Connection connection,
            JsonNode request,
            IdempotencyKey key,
            boolean simulation,
            Instant arrived,
            @Nullable BiFunction<TakeTurn, Duration, TurnResult> inspector) {
        this.shared = shared;
        this.channel = channel;
        this.connection = connection;
        this.request = request;
        this.key = key;
        this.simulation = simulation;
        this.arrived = arrived;
        this.inspector = inspector;
    }

    Line(
            Shared shared,
            Channel channel,
            Connection connection,
            JsonNode request,
            IdempotencyKey key,
            boolean simulation,
            Instant arrived) {
        this(shared, channel, connection, request, key, simulation, arrived, null);
    }

    /** One whose turn the inspector takes, in the time that is left. */
    static Line simulating(
            Shared shared,
            Channel channel,
            Connection connection,
            JsonNode request,
            IdempotencyKey key,
            BiFunction<TakeTurn, Duration, TurnResult> inspector) {
        return new Line(
                shared, channel, connection, request, key, true, shared.clock().instant(), inspector);
    }

    public Connection connection() {
        return connection;
    }

    /** Whether the skill's owner made the request up. No host or token in it may then be used. */
    public boolean isSimulation() {
        return simulation;
    }

    /**
     * Takes the turn. A retry of the call gets the first result.
     *
     * @param meanwhile hears each progressive response while the skill works
     */
    public TurnResult take(Inbound inbound, Consumer<Speech> meanwhile) {
        Turn given = inbound.turn();
        String userId = channel.hasUsersOfItsOwn()
                ? Names.userId(channel.name() + ":" + given.userId())
                : shared.channels().partnersUser(given.userId());
        var turn = new TakeTurn(
                connection.skill(),
                given.withUserId(userId),
                inbound.session(),
                new Origin(
                        shared.vault().sealUtf8(JsonMapper.shared().writeValueAsBytes(request)),
                        !simulation,
                        trusted(inbound.accessToken()),
                        trusted(inbound.address()),
                        inbound.admittedAt(),
                        inbound.timeZone()));
        if (inspector != null) {
            return inspector.apply(turn, timeLeft(inbound));
        }
        IdempotencyKey name = key.orElse(nameOf(inbound));
        try {
            return shared.services().take(turn, name, timeLeft(inbound), meanwhile);
        } catch (Refusal refusal) {
            return shared.services()
                    .take(turn.redirectedBy(refusal).orElseThrow(() -> refusal), name, timeLeft(inbound), meanwhile);
        }
    }

    /** The same, but a failure of ours becomes an apology, as a skill's does. A platform would leave its user with silence. */
    public TurnResult takeOrApologise(Inbound inbound, Consumer<Speech> meanwhile) {
        try {
            return take(inbound, meanwhile);
        } catch (Refusal refusal) {
            if (refusal.status() < 500 || inspector != null) {
                throw refusal;
            }
            LOG.warn(
                    "A turn of the skill {} on {} got no answer, so its user gets an apology: {}",
                    connection.skill().skillId(),
                    channel.name(),
                    refusal.getMessage());
            return TurnResult.failed(
                    inbound.turn().locale(),
                    null,
                    true,
                    inbound.session() instanceof Session.Carried carried ? carried.attributes() : null,
                    null,
                    new SkillError(SkillError.Type.INTERNAL_SERVICE_ERROR, refusal.getMessage()));
        }
    }

    public TurnResult takeOrApologise(Inbound inbound) {
        return takeOrApologise(inbound, unheard -> {});
    }

    /** The id alone will not do: Dialogflow may call several times for one utterance, and recorded requests often share one. */
    private static Optional<String> nameOf(Inbound inbound) {
        return Optional.ofNullable(inbound.requestId())
                .map(id -> Secrets.hash(
                        inbound.session() instanceof Session.Stored stored
                                ? JsonMapper.shared()
                                        .writeValueAsString(List.of(
                                                id, stored, inbound.turn().input()))
                                : id));
    }

    private @Nullable Sealed trusted(@Nullable Object value) {
        return value == null || simulation ? null : shared.vault().seal(value.toString());
    }

    private Duration timeLeft(Inbound inbound) {
        return Duration.between(shared.clock().instant(), arrived.plus(inbound.deadline()));
    }
}

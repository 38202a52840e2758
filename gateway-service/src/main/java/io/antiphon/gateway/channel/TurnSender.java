package io.antiphon.gateway.channel;

import io.antiphon.conversation.SkillError;
import io.antiphon.conversation.Speech;
import io.antiphon.conversation.Turn;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.InputValidator;
import io.antiphon.gateway.web.LimitProperties;
import io.antiphon.gateway.web.ServiceClient;
import io.antiphon.locales.PlatformTexts;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.dialog.TakeTurn;
import io.antiphon.messages.dialog.TurnOrigin;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.dialog.TurnSession;
import io.antiphon.secrets.Encryptor;
import io.antiphon.secrets.Secrets;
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
public final class TurnSender {

    private static final Logger LOG = LoggerFactory.getLogger(TurnSender.class);

    private final Shared shared;
    private final Channel channel;
    private final SkillChannelSettings skillChannelSettings;
    private final JsonNode request;
    private final IdempotencyKey key;
    private final boolean simulation;
    private final Instant arrived;
    private final @Nullable BiFunction<TakeTurn, Duration, TurnResult> inspector;

    @Component
    record Shared(
            ChannelRegistry channels, ServiceClient services, Encryptor vault, Clock clock, LimitProperties limits) {}

    private TurnSender(
            Shared shared,
            Channel channel,
            SkillChannelSettings skillChannelSettings,
            JsonNode request,
            IdempotencyKey key,
            boolean simulation,
            Instant arrived,
            @Nullable BiFunction<TakeTurn, Duration, TurnResult> inspector) {
        this.shared = shared;
        this.channel = channel;
        this.skillChannelSettings = skillChannelSettings;
        this.request = request;
        this.key = key;
        this.simulation = simulation;
        this.arrived = arrived;
        this.inspector = inspector;
    }

    TurnSender(
            Shared shared,
            Channel channel,
            SkillChannelSettings skillChannelSettings,
            JsonNode request,
            IdempotencyKey key,
            boolean simulation,
            Instant arrived) {
        this(shared, channel, skillChannelSettings, request, key, simulation, arrived, null);
    }

    /** One whose turn the inspector takes, in the time that is left. */
    static TurnSender simulating(
            Shared shared,
            Channel channel,
            SkillChannelSettings skillChannelSettings,
            JsonNode request,
            IdempotencyKey key,
            BiFunction<TakeTurn, Duration, TurnResult> inspector) {
        return new TurnSender(
                shared,
                channel,
                skillChannelSettings,
                request,
                key,
                true,
                shared.clock().instant(),
                inspector);
    }

    public SkillChannelSettings settings() {
        return skillChannelSettings;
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
    public TurnResult send(ChannelTurn channelTurn, Consumer<Speech> meanwhile) {
        Turn given = channelTurn.turn();
        String userId = channel.hasOwnUserIds()
                ? InputValidator.requireUserId(channel.name() + ":" + given.userId())
                : shared.channels().requirePartnerUserId(given.userId());
        var turn = new TakeTurn(
                skillChannelSettings.skill(),
                given.withUserId(userId),
                channelTurn.session(),
                new TurnOrigin(
                        shared.vault().encryptUtf8(JsonMapper.shared().writeValueAsBytes(request)),
                        !simulation,
                        sealUnlessSimulated(channelTurn.accessToken()),
                        sealUnlessSimulated(channelTurn.address()),
                        channelTurn.tokenIssuedAt(),
                        channelTurn.timeZone()));
        if (inspector != null) {
            return inspector.apply(turn, timeLeft(channelTurn));
        }
        IdempotencyKey name = key.orElse(retryKey(channelTurn));
        try {
            return shared.services().takeTurn(turn, name, timeLeft(channelTurn), meanwhile);
        } catch (ServiceException serviceException) {
            return shared.services()
                    .takeTurn(
                            turn.redirectedBy(serviceException).orElseThrow(() -> serviceException),
                            name,
                            timeLeft(channelTurn),
                            meanwhile);
        }
    }

    /** The same, but a failure of ours becomes an apology, as a skill's does. A platform would leave its user with silence. */
    public TurnResult sendOrApologize(ChannelTurn channelTurn, Consumer<Speech> meanwhile) {
        try {
            return send(channelTurn, meanwhile);
        } catch (ServiceException serviceException) {
            if (serviceException.status() < 500 || inspector != null) {
                throw serviceException;
            }
            LOG.warn(
                    "A turn of the skill {} on {} got no answer, so its user gets an apology: {}",
                    skillChannelSettings.skill().skillId(),
                    channel.name(),
                    serviceException.getMessage());
            return TurnResult.failed(
                    PlatformTexts.apology(channelTurn.turn().locale()),
                    channelTurn.turn().locale(),
                    null,
                    true,
                    channelTurn.session() instanceof TurnSession.Carried carried ? carried.attributes() : null,
                    null,
                    new SkillError(SkillError.Type.INTERNAL_SERVICE_ERROR, serviceException.getMessage()));
        }
    }

    public TurnResult sendOrApologize(ChannelTurn channelTurn) {
        return sendOrApologize(channelTurn, unheard -> {});
    }

    /** The id alone will not do: Dialogflow may call several times for one utterance, and recorded requests often share one. */
    private static Optional<String> retryKey(ChannelTurn channelTurn) {
        return Optional.ofNullable(channelTurn.requestId())
                .map(id -> Secrets.hash(
                        channelTurn.session() instanceof TurnSession.Stored stored
                                ? JsonMapper.shared()
                                        .writeValueAsString(List.of(
                                                id, stored, channelTurn.turn().input()))
                                : id));
    }

    private @Nullable EncryptedText sealUnlessSimulated(@Nullable Object value) {
        return value == null || simulation ? null : shared.vault().encrypt(value.toString());
    }

    private Duration timeLeft(ChannelTurn channelTurn) {
        return Duration.between(shared.clock().instant(), arrived.plus(channelTurn.deadline()));
    }
}

package io.antiphon.gateway.channel;

import io.antiphon.conversation.SkillError;
import io.antiphon.conversation.Speech;
import io.antiphon.conversation.Turn;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.RequestLimitProperties;
import io.antiphon.locales.PlatformTexts;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.ChannelTurnData;
import io.antiphon.messages.dialog.TakeTurn;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.dialog.TurnSession;
import io.antiphon.messaging.RequestSender;
import io.antiphon.secrets.Encryptor;
import io.antiphon.secrets.Secrets;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Sends each turn to dialog-service as a {@link TakeTurn} request through Kafka, and waits for the result. */
@Component
public class DialogClient {

    private static final Logger LOG = LoggerFactory.getLogger(DialogClient.class);

    private final RequestSender requests;
    private final TurnMetrics metrics;
    private final Encryptor encryptor;
    private final Clock clock;
    private final Duration defaultTimeout;

    DialogClient(
            RequestSender requests,
            TurnMetrics metrics,
            Encryptor encryptor,
            Clock clock,
            RequestLimitProperties limits) {
        this.requests = requests;
        this.metrics = metrics;
        this.encryptor = encryptor;
        this.clock = clock;
        this.defaultTimeout = limits.deadline();
    }

    /** Runs a turn of the turns route. */
    public TurnResult takeTurn(SkillRef skill, Turn turn, IdempotencyKey key) {
        var request = new TakeTurn(skill, turn, ChannelTurn.defaultSession(turn), ChannelTurnData.NONE);
        return send(request, key, defaultTimeout, ignored -> {});
    }

    /**
     * Runs a turn of a channel. If the platform retries its request, the retry gets the first result.
     *
     * @param onProgress receives each progressive response while the skill is running
     */
    public TurnResult takeTurn(VerifiedWebhookContext context, ChannelTurn turn, Consumer<Speech> onProgress) {
        TakeTurn request = toRequest(context, turn);
        if (context.inspector() != null) {
            return context.inspector().inspect(request, timeLeft(context, turn));
        }
        IdempotencyKey key = context.key().orElse(retryKey(turn));
        try {
            return send(request, key, timeLeft(context, turn), onProgress);
        } catch (ServiceException error) {
            // If the channel's user is linked to one of the partner's users, the turn is sent again as that user.
            TakeTurn redirected = request.redirectedBy(error).orElseThrow(() -> error);
            return send(redirected, key, timeLeft(context, turn), onProgress);
        }
    }

    /**
     * Runs a turn of a channel, and returns an apology if Antiphon fails or runs out of time. With an error status, the
     * platform would give its user no reply at all.
     */
    public TurnResult takeTurnOrApologize(
            VerifiedWebhookContext context, ChannelTurn turn, Consumer<Speech> onProgress) {
        try {
            return takeTurn(context, turn, onProgress);
        } catch (ServiceException error) {
            if (error.status() < 500 || context.inspector() != null) {
                throw error;
            }
            LOG.warn(
                    "A turn of the skill {} on {} got no answer, so its user gets an apology: {}",
                    context.settings().skill().skillId(),
                    context.settings().channel(),
                    error.getMessage());
            return apology(turn, error);
        }
    }

    /** Runs a turn for a platform that has no progressive responses, and returns an apology if Antiphon fails. */
    public TurnResult takeTurnOrApologize(VerifiedWebhookContext context, ChannelTurn turn) {
        return takeTurnOrApologize(context, turn, ignored -> {});
    }

    private TurnResult send(TakeTurn request, IdempotencyKey key, Duration timeout, Consumer<Speech> onProgress) {
        return metrics.measure(
                request.turn().channel(), () -> requests.send(request, key.id(), timeout, Speech.class, onProgress));
    }

    private TakeTurn toRequest(VerifiedWebhookContext context, ChannelTurn channelTurn) {
        Turn turn = channelTurn.turn();
        var origin = new ChannelTurnData(
                encryptor.encryptUtf8(JsonMapper.shared().writeValueAsBytes(context.nativeRequest())),
                !context.isSimulation(),
                encryptUnlessSimulated(context, channelTurn.accessToken()),
                encryptUnlessSimulated(context, channelTurn.address()),
                channelTurn.tokenIssuedAt(),
                channelTurn.timeZone());
        String userId = ChannelUserIds.qualify(context.settings().channel(), turn.userId());
        return new TakeTurn(context.settings().skill(), turn.withUserId(userId), channelTurn.session(), origin);
    }

    /** The tokens and addresses in a simulated request are not trusted, so they are dropped. */
    private @Nullable EncryptedText encryptUnlessSimulated(VerifiedWebhookContext context, @Nullable Object value) {
        return value == null || context.isSimulation() ? null : encryptor.encrypt(value.toString());
    }

    private Duration timeLeft(VerifiedWebhookContext context, ChannelTurn turn) {
        return Duration.between(clock.instant(), context.arrivedAt().plus(turn.deadline()));
    }

    /**
     * Returns the key by which a retry is recognized. The platform's request id alone is not enough: Dialogflow may call
     * several times for one utterance, and recorded requests often share an id.
     */
    private static Optional<String> retryKey(ChannelTurn turn) {
        String id = turn.requestId();
        if (id == null) {
            return Optional.empty();
        }
        if (turn.session() instanceof TurnSession.Stored session) {
            id = JsonMapper.shared()
                    .writeValueAsString(List.of(id, session, turn.turn().input()));
        }
        return Optional.of(Secrets.hash(id));
    }

    private static TurnResult apology(ChannelTurn turn, ServiceException cause) {
        ObjectNode attributes = turn.session() instanceof TurnSession.Carried session ? session.attributes() : null;
        var error = new SkillError(SkillError.Type.INTERNAL_SERVICE_ERROR, cause.getMessage());
        Locale locale = turn.turn().locale();
        return TurnResult.failed(PlatformTexts.apology(locale), locale, null, true, attributes, null, error);
    }
}

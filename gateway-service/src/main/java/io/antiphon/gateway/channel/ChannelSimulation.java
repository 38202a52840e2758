package io.antiphon.gateway.channel;

import static java.util.Objects.requireNonNull;

import io.antiphon.conversation.Device;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Turn;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.KafkaServiceClient;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.dialog.ChannelTurnData;
import io.antiphon.messages.dialog.InspectTurn;
import io.antiphon.messages.dialog.TakeTurn;
import io.antiphon.messages.dialog.TurnInspection;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.dialog.TurnSession;
import java.time.Clock;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * One turn of the simulations route, which a skill's owner runs for one of their own users. In {@link Channel#simulate},
 * a channel calls either {@link #sendWebhook} or {@link #takeTurnDirectly} exactly once.
 */
public final class ChannelSimulation {

    private final Channel channel;
    private final SkillChannelSettings settings;
    private final Turn turn;
    private final Function<JsonNode, ChannelWebhookRequest> toCall;
    private final IdempotencyKey key;
    private final KafkaServiceClient services;
    private final Clock clock;
    private InspectTurn.@Nullable Inspected inspected;
    private @Nullable JsonNode request;
    private @Nullable JsonNode response;

    /**
     * What happened in a simulated turn.
     *
     * @param shown the result, with the reply as the channel's user would get it
     * @param request what the platform would have sent, if the channel made up a request
     * @param response what the platform would have received
     */
    public record Result(
            TurnResult shown,
            TurnInspection inspection,
            @Nullable JsonNode request,
            @Nullable JsonNode response) {}

    public ChannelSimulation(
            Channel channel,
            SkillChannelSettings settings,
            Turn turn,
            Function<JsonNode, ChannelWebhookRequest> toCall,
            IdempotencyKey key,
            KafkaServiceClient services,
            Clock clock) {
        this.channel = channel;
        this.settings = settings;
        this.turn = turn;
        this.toCall = toCall;
        this.key = key;
        this.services = services;
        this.clock = clock;
    }

    /** Has the channel simulate the turn. The controller calls this method, and a channel calls the others. */
    public Result run() {
        Reply shown = channel.simulate(this);
        return new Result(inspected().result().withReply(shown), inspected().inspection(), request, response);
    }

    public Turn turn() {
        return turn;
    }

    /** Returns the user's words, or nothing for a launch. Any other kind of input is rejected. */
    public Optional<String> text() {
        return switch (turn.input()) {
            case Input.Launch launch -> Optional.empty();
            case Input.Text text -> Optional.of(text.text());
            default ->
                throw ServiceException.invalid(
                        "On %s a simulation takes launch and text only.".formatted(channel.name()));
        };
    }

    /** Returns the turn's language tag, or an empty string if the owner has set no locale. */
    public String languageTag() {
        return turn.locale().equals(Locale.ROOT) ? "" : turn.locale().toLanguageTag();
    }

    /** Passes a made-up request in the platform's format to {@link Channel#handle}, and returns the turn's result. */
    public TurnResult sendWebhook(JsonNode nativeRequest) {
        request = nativeRequest;
        ChannelWebhookRequest call = toCall.apply(nativeRequest);
        var context = new VerifiedWebhookContext(settings, nativeRequest, key, true, clock.instant(), this::inspect);
        response = requireNonNull(channel.handle(call, context)).getBody();
        return inspected().result();
    }

    /** Runs the turn without a platform request. This suits a platform such as Alexa, whose requests contain no words. */
    public TurnResult takeTurnDirectly(Device device) {
        var command = new TakeTurn(
                settings.skill(), turn.withDevice(device), ChannelTurn.defaultSession(turn), ChannelTurnData.NONE);
        inspected = services.execute(new InspectTurn(command), key);
        return inspected.result();
    }

    /** Records the response that the platform would have received after {@link #takeTurnDirectly}. */
    public void recordResponse(JsonNode json) {
        response = json;
    }

    /** Runs the turn as the partner's own user, in the same conversation that the turns route has with that user. */
    private TurnResult inspect(TakeTurn fromChannel, Duration timeout) {
        TurnSession session = fromChannel.session() instanceof TurnSession.Stored stored
                ? new TurnSession.Stored(null, stored.recognition(), stored.bringsInbox())
                : fromChannel.session();
        var command = new TakeTurn(
                fromChannel.skill(), fromChannel.turn().withUserId(turn.userId()), session, fromChannel.origin());
        inspected = services.execute(new InspectTurn(command), key, timeout);
        return inspected.result();
    }

    private InspectTurn.Inspected inspected() {
        return requireNonNull(inspected, "The channel has not run a turn.");
    }
}

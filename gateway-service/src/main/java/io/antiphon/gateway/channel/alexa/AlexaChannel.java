package io.antiphon.gateway.channel.alexa;

import io.antiphon.alexa.AlexaChannelSettings;
import io.antiphon.alexa.AlexaFormatException;
import io.antiphon.alexa.AlexaRequest;
import io.antiphon.alexa.AlexaRequestType;
import io.antiphon.alexa.AlexaResponseWriter;
import io.antiphon.conversation.Device;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.conversation.Turn;
import io.antiphon.gateway.channel.Channel;
import io.antiphon.gateway.channel.ChannelComponent;
import io.antiphon.gateway.channel.ChannelSimulation;
import io.antiphon.gateway.channel.ChannelTurn;
import io.antiphon.gateway.channel.ChannelWebhookRequest;
import io.antiphon.gateway.channel.DialogClient;
import io.antiphon.gateway.channel.PushChannel;
import io.antiphon.gateway.channel.SkillChannelSettings;
import io.antiphon.gateway.channel.VerifiedWebhookContext;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.dialog.TurnSession;
import io.antiphon.messages.gateway.PushToChannel;
import java.time.Duration;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import tools.jackson.databind.JsonNode;

/** The channel for Amazon's Alexa service. Amazon understands the user's words and carries the session attributes. */
@ChannelComponent(name = AlexaChannelSettings.CHANNEL, title = "Alexa")
class AlexaChannel implements Channel, PushChannel {

    /** Alexa waits about 8 seconds for a response. */
    private static final Duration DEADLINE = Duration.ofMillis(7_300);

    private final DialogClient dialog;
    private final AlexaRequestVerifier verifier;
    private final ProgressiveResponseClient progress;
    private final ProactiveEventsClient events;

    AlexaChannel(
            DialogClient dialog,
            AlexaRequestVerifier verifier,
            ProgressiveResponseClient progress,
            ProactiveEventsClient events) {
        this.dialog = dialog;
        this.events = events;
        this.verifier = verifier;
        this.progress = progress;
    }

    @Override
    public boolean matchesRequest(JsonNode body) {
        return body.path("request").has("type");
    }

    @Override
    public Object validateSettings(JsonNode settings) {
        return parseOrReject(() -> AlexaChannelSettings.read(settings));
    }

    @Override
    public void verify(ChannelWebhookRequest call, SkillChannelSettings channelSettings) {
        try {
            verifier.verify(
                    call, channelSettings.find(AlexaChannelSettings.class).orElse(null));
        } catch (AlexaFormatException e) {
            throw ServiceException.invalid(e.getMessage());
        }
    }

    @Override
    public ResponseEntity<JsonNode> handle(ChannelWebhookRequest call, VerifiedWebhookContext context) {
        AlexaRequest request = parseOrReject(() -> new AlexaRequest(call.json()));
        ChannelTurn channelTurn = withAddress(parseOrReject(() -> toChannelTurn(request)), call, context);
        Consumer<Speech> onProgress =
                context.isSimulation() ? ignored -> {} : speech -> progress.send(call.json(), speech);
        // An event that cannot be processed must fail with an error status, so that Alexa sends it again.
        TurnResult result = request.type().isUserListening()
                ? dialog.takeTurnOrApologize(context, channelTurn, onProgress)
                : dialog.takeTurn(context, channelTurn, onProgress);
        Reply reply = AlexaReplyAdapter.adapt(result.reply(), channelTurn.turn().device());
        return ResponseEntity.ok(request.withoutUnsupportedDirectives(
                AlexaResponseWriter.write(reply, result.attributes(), request.type())));
    }

    /** Antiphon's language understanding and dialog manager take the place of Amazon's in a simulation. */
    @Override
    public Reply simulate(ChannelSimulation simulation) {
        Device device = simulation.turn().device();
        TurnResult result = simulation.takeTurnDirectly(device);
        Reply reply = AlexaReplyAdapter.adapt(result.reply(), device);
        simulation.recordResponse(AlexaResponseWriter.write(
                reply, null, AlexaRequestType.of(simulation.turn().input())));
        return reply;
    }

    @Override
    public void push(SkillChannelSettings channelSettings, @Nullable JsonNode address, PushToChannel.Content content) {
        events.send(
                channelSettings.find(AlexaChannelSettings.class).orElseThrow(PushChannel::notConfigured),
                address,
                content);
    }

    /** Adds the user's push address once per session, and only if the skill has credentials for proactive events. */
    private static ChannelTurn withAddress(
            ChannelTurn channelTurn, ChannelWebhookRequest call, VerifiedWebhookContext context) {
        boolean needsAddress = channelTurn.session() instanceof TurnSession.Carried session
                && session.isNew()
                && AlexaRequestType.of(channelTurn.turn().input()).isUserListening()
                && context.settings()
                        .find(AlexaChannelSettings.class)
                        .map(AlexaChannelSettings::clientId)
                        .isPresent();
        return needsAddress
                ? channelTurn.withAddress(ProactiveEventsClient.addressIn(
                        call.json(), channelTurn.turn().userId()))
                : channelTurn;
    }

    private ChannelTurn toChannelTurn(AlexaRequest request) {
        // A request without a user gets a unique id, so that it waits for no other request and shares no data.
        String userId = request.userId().orElseGet(() -> "anonymous." + UUID.randomUUID());
        var turn = new Turn(
                name(),
                userId,
                request.locale(),
                request.device(),
                AlexaReplyAdapter.withTouchAsChoice(request.input()),
                null);
        TurnSession session = request.session()
                .<TurnSession>map(
                        carried -> new TurnSession.Carried(carried.id(), carried.isNew(), carried.attributes()))
                .orElseGet(TurnSession.None::new);
        return new ChannelTurn(
                turn, session, DEADLINE, request.deduplicationKey().orElse(null));
    }

    private static <T> T parseOrReject(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (AlexaFormatException e) {
            throw ServiceException.invalid(e.getMessage());
        }
    }
}

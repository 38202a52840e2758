package io.antiphon.gateway.channel.alexa;

import io.antiphon.alexa.AlexaFormatException;
import io.antiphon.alexa.AlexaRequest;
import io.antiphon.alexa.AlexaSettings;
import io.antiphon.alexa.RequestType;
import io.antiphon.alexa.Responses;
import io.antiphon.conversation.Device;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.conversation.Turn;
import io.antiphon.gateway.channel.Channel;
import io.antiphon.gateway.channel.Connection;
import io.antiphon.gateway.channel.Inbound;
import io.antiphon.gateway.channel.Line;
import io.antiphon.gateway.channel.Pushing;
import io.antiphon.gateway.channel.Simulation;
import io.antiphon.gateway.channel.Webhook;
import io.antiphon.messages.dialog.Session;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.gateway.Push;
import io.antiphon.messages.Refusal;
import java.time.Duration;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

@Component
class AlexaChannel implements Channel, Pushing {

    /** Alexa waits about 8 s. */
    private static final Duration DEADLINE = Duration.ofMillis(7_300);

    private final AlexaVerification verification;
    private final ProgressiveResponses progress;
    private final AmazonEvents events;

    AlexaChannel(AlexaVerification verification, ProgressiveResponses progress, AmazonEvents events) {
        this.events = events;
        this.verification = verification;
        this.progress = progress;
    }

    @Override
    public String name() {
        return AlexaSettings.CHANNEL;
    }

    @Override
    public boolean recognises(JsonNode body) {
        return body.path("request").has("type");
    }

    @Override
    public Object checkSettings(JsonNode settings) {
        return orInvalid(() -> AlexaSettings.read(settings));
    }

    @Override
    public void verify(Webhook call, Connection connection) {
        try {
            verification.verify(call, connection.settings(AlexaSettings.class).orElse(null));
        } catch (AlexaFormatException e) {
            throw Refusal.invalid(e.getMessage());
        }
    }

    @Override
    public ResponseEntity<JsonNode> answer(Webhook call, Line line) {
        AlexaRequest request = orInvalid(() -> new AlexaRequest(call.json()));
        Inbound inbound = withAddress(orInvalid(() -> read(request)), call, line);
        Consumer<Speech> meanwhile = line.isSimulation() ? unheard -> {} : speech -> progress.send(call.json(), speech);
        // An event that we could not take must fail, so that Alexa sends it again.
        TurnResult result =
                request.type().isHeard() ? line.takeOrApologise(inbound, meanwhile) : line.take(inbound, meanwhile);
        Reply reply = AlexaDisplay.fit(result.reply(), inbound.turn().device());
        return ResponseEntity.ok(
                request.withoutUnsupported(Responses.write(reply, result.attributes(), request.type())));
    }

    /** Our understanding and dialogs stand in for Amazon's. */
    @Override
    public Reply simulate(Simulation simulation) {
        Device device = simulation.turn().device();
        TurnResult result = simulation.take(device);
        Reply reply = AlexaDisplay.fit(result.reply(), device);
        simulation.answer(
                Responses.write(reply, null, RequestType.of(simulation.turn().input())));
        return reply;
    }

    @Override
    public void push(Connection connection, @Nullable JsonNode address, Push.Content content) {
        events.send(connection.settings(AlexaSettings.class).orElseThrow(Pushing::unwanted), address, content);
    }

    /** Once a session, and only for a skill that can use it. */
    private static Inbound withAddress(Inbound inbound, Webhook call, Line line) {
        boolean wanted = inbound.session() instanceof Session.Carried session
                && session.isNew()
                && RequestType.of(inbound.turn().input()).isHeard()
                && line.connection()
                        .settings(AlexaSettings.class)
                        .map(AlexaSettings::clientId)
                        .isPresent();
        return wanted
                ? inbound.withAddress(
                        AmazonEvents.addressIn(call.json(), inbound.turn().userId()))
                : inbound;
    }

    private Inbound read(AlexaRequest request) {
        // Each request without a user gets a lane of its own, and shares data with nobody.
        String userId = request.userId().orElseGet(() -> "anonymous." + UUID.randomUUID());
        var turn = new Turn(
                name(),
                userId,
                request.locale(),
                request.device(),
                AlexaDisplay.withTouchAsChoice(request.input()),
                null);
        Session session = request.session()
                .<Session>map(carried -> new Session.Carried(carried.id(), carried.isNew(), carried.attributes()))
                .orElseGet(Session.None::new);
        return new Inbound(turn, session, DEADLINE, request.identity().orElse(null));
    }

    private static <T> T orInvalid(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (AlexaFormatException e) {
            throw Refusal.invalid(e.getMessage());
        }
    }
}

package io.antiphon.gateway.channel.botframework;

import io.antiphon.conversation.Device;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Turn;
import io.antiphon.gateway.channel.Channel;
import io.antiphon.gateway.channel.Connection;
import io.antiphon.gateway.channel.Fields;
import io.antiphon.gateway.channel.Inbound;
import io.antiphon.gateway.channel.Line;
import io.antiphon.gateway.channel.Pushing;
import io.antiphon.gateway.channel.Simulation;
import io.antiphon.gateway.channel.Webhook;
import io.antiphon.gateway.web.Bodies;
import io.antiphon.messages.dialog.Session;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.gateway.Push;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@Component
class BotFrameworkChannel implements Channel, Pushing {

    /** Microsoft waits 15 s, in which the reply must be posted too. */
    private static final Duration DEADLINE = Duration.ofSeconds(9);

    /** Teams gives up on an invoke after 5 s. */
    private static final Duration INVOKES_DEADLINE = Duration.ofMillis(4_200);

    private final BotVerification verification;
    private final Connector connector;
    private final Bodies bodies;

    BotFrameworkChannel(BotVerification verification, Connector connector, Bodies bodies) {
        this.verification = verification;
        this.connector = connector;
        this.bodies = bodies;
    }

    @Override
    public String name() {
        return "bot-framework";
    }

    @Override
    public boolean recognises(JsonNode body) {
        return body.has("type") && (body.has("channelId") || body.has("conversation"));
    }

    @Override
    public Object checkSettings(JsonNode settings) {
        return bodies.bind(settings, BotSettings.class).checked();
    }

    @Override
    public void verify(Webhook call, Connection connection) {
        verification.verify(call, connection.require(BotSettings.class));
    }

    @Override
    public ResponseEntity<JsonNode> answer(Webhook call, Line line) {
        var activity = new Activity(call.json());
        boolean invoke = activity.type().equals("invoke");
        var answers = new Answers(activity, name());
        var outgoing = new Outgoing(activity, line, connector);
        Optional<Input> input = activity.input();
        if (input.isEmpty()) {
            return ResponseEntity.ok(outgoing.body());
        }

        var turn = new Turn(
                name(),
                activity.userId(),
                activity.locale(),
                activity.hasScreen() ? Device.SCREEN : Device.PLAIN,
                input.get(),
                null);
        var inbound = new Inbound(
                        turn,
                        new Session.Stored(
                                activity.channelId() + " " + activity.conversationId(),
                                null,
                                !invoke && !activity.isGroup()),
                        invoke ? INVOKES_DEADLINE : DEADLINE,
                        activity.name().orElse(null))
                // What is sent to a user unasked is not for a whole group to read.
                .withAddress(activity.isGroup() ? null : activity.reference())
                .withTimeZone(activity.timeZone());
        TurnResult result =
                line.takeOrApologise(inbound, speech -> outgoing.sendProgress(answers.progress(speech, turn.locale())));
        List<ObjectNode> replies = answers.of(result);
        if (!invoke) {
            outgoing.send(replies, result.sessionId() != null);
            return ResponseEntity.ok(outgoing.body());
        }
        outgoing.sendWithoutWaiting(replies, result.sessionId() != null);

        JsonNode given =
                Fields.withNative(Fields.object(), result.reply(), name()).path(Answers.INVOKE_RESPONSE);
        int status = Math.clamp(
                given.path("status")
                        .asInt(result.error() != null ? 500 : given.isObject() || !replies.isEmpty() ? 200 : 501),
                200,
                599);
        return outgoing.invokeResponse(status, given.get("body"));
    }

    /** As Microsoft's Web Chat. */
    @Override
    public Reply simulate(Simulation simulation) {
        ObjectNode activity = Fields.object().put("channelId", "webchat").put("locale", simulation.languageTag());
        simulation
                .words()
                .ifPresentOrElse(
                        words -> activity.put("type", "message").put("text", words),
                        () -> activity.put("type", "event").put("name", "webchat/join"));
        activity.putObject("from").put("id", "simulation");
        activity.putObject("conversation").put("id", "simulation");
        return Answers.SCREEN.fit(simulation.send(activity));
    }

    @Override
    public void push(Connection connection, @Nullable JsonNode address, Push.Content content) {
        if (!(address instanceof ObjectNode reference) || content.text() == null) {
            throw Pushing.unwanted();
        }
        connector.send(
                connection.settings(BotSettings.class).orElseThrow(Pushing::unwanted),
                new Answers(Activity.at(reference), name()).unasked(content.text(), content.locale()));
    }
}

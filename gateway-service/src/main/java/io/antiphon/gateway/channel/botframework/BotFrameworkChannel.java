package io.antiphon.gateway.channel.botframework;

import io.antiphon.conversation.Device;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Turn;
import io.antiphon.gateway.channel.Channel;
import io.antiphon.gateway.channel.ChannelComponent;
import io.antiphon.gateway.channel.ChannelJsonFields;
import io.antiphon.gateway.channel.ChannelSimulation;
import io.antiphon.gateway.channel.ChannelTurn;
import io.antiphon.gateway.channel.ChannelWebhookRequest;
import io.antiphon.gateway.channel.DialogClient;
import io.antiphon.gateway.channel.PushChannel;
import io.antiphon.gateway.channel.SkillChannelSettings;
import io.antiphon.gateway.channel.VerifiedWebhookContext;
import io.antiphon.gateway.web.RequestBodyReader;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.dialog.TurnSession;
import io.antiphon.messages.gateway.PushToChannel;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The channel for Microsoft's Bot Framework. Replies are posted to Microsoft's connector, unless the caller asks for
 * them in the response.
 */
@ChannelComponent(name = "bot-framework", title = "Bot Framework")
class BotFrameworkChannel implements Channel, PushChannel {

    /** Microsoft waits 15 seconds, and the reply must also be posted within that time. */
    private static final Duration DEADLINE = Duration.ofSeconds(9);

    /** Teams waits only 5 seconds for the response to an invoke activity. */
    private static final Duration INVOKE_DEADLINE = Duration.ofMillis(4_200);

    private final DialogClient dialog;
    private final BotFrameworkTokenVerifier verifier;
    private final BotConnectorClient connector;
    private final RequestBodyReader bodies;

    BotFrameworkChannel(
            DialogClient dialog,
            BotFrameworkTokenVerifier verifier,
            BotConnectorClient connector,
            RequestBodyReader bodies) {
        this.dialog = dialog;
        this.verifier = verifier;
        this.connector = connector;
        this.bodies = bodies;
    }

    @Override
    public boolean matchesRequest(JsonNode body) {
        return body.has("type") && (body.has("channelId") || body.has("conversation"));
    }

    @Override
    public Object validateSettings(JsonNode settings) {
        return bodies.bind(settings, BotFrameworkSettings.class).validated();
    }

    @Override
    public void verify(ChannelWebhookRequest call, SkillChannelSettings channelSettings) {
        verifier.verify(call, channelSettings.require(BotFrameworkSettings.class));
    }

    @Override
    public ResponseEntity<JsonNode> handle(ChannelWebhookRequest call, VerifiedWebhookContext context) {
        var activity = new IncomingActivity(call.json());
        boolean invoke = activity.type().equals("invoke");
        var activityRenderer = new ActivityRenderer(activity, name());
        var activitySender = new ActivitySender(activity, context, connector);
        Optional<Input> input = activity.input();
        if (input.isEmpty()) {
            return ResponseEntity.ok(activitySender.responseBody());
        }

        var turn = new Turn(
                name(),
                activity.userId(),
                activity.locale(),
                activity.hasScreen() ? Device.SCREEN : Device.PLAIN,
                input.get(),
                null);
        var channelTurn = new ChannelTurn(
                        turn,
                        new TurnSession.Stored(
                                activity.channelId() + " " + activity.conversationId(),
                                null,
                                !invoke && !activity.isGroup()),
                        invoke ? INVOKE_DEADLINE : DEADLINE,
                        activity.retryId().orElse(null))
                // Pushed messages are private, so a group conversation is never stored as the user's address.
                .withAddress(activity.isGroup() ? null : activity.conversationReference())
                .withTimeZone(activity.timeZone());
        TurnResult result = dialog.takeTurnOrApologize(
                context,
                channelTurn,
                speech -> activitySender.sendProgress(activityRenderer.renderProgress(speech, turn.locale())));
        List<ObjectNode> replies = activityRenderer.render(result);
        if (!invoke) {
            activitySender.send(replies, result.sessionId() != null);
            return ResponseEntity.ok(activitySender.responseBody());
        }
        activitySender.sendWithoutWaiting(replies, result.sessionId() != null);

        JsonNode skillResponse = ChannelJsonFields.mergeNativeFields(
                        ChannelJsonFields.newObject(), result.reply(), name())
                .path(ActivityRenderer.INVOKE_RESPONSE);
        int status = skillResponse.path("status").asInt(defaultInvokeStatus(result, skillResponse, replies));
        return activitySender.invokeResponse(Math.clamp(status, 200, 599), skillResponse.get("body"));
    }

    /** Status 501 tells the client that the skill does not handle this kind of invoke. */
    private static int defaultInvokeStatus(TurnResult result, JsonNode skillResponse, List<ObjectNode> replies) {
        if (result.error() != null) {
            return 500;
        }
        return skillResponse.isObject() || !replies.isEmpty() ? 200 : 501;
    }

    /** Simulates Microsoft's Web Chat client. */
    @Override
    public Reply simulate(ChannelSimulation simulation) {
        ObjectNode activity =
                ChannelJsonFields.newObject().put("channelId", "webchat").put("locale", simulation.languageTag());
        simulation
                .text()
                .ifPresentOrElse(
                        words -> activity.put("type", "message").put("text", words),
                        () -> activity.put("type", "event").put("name", "webchat/join"));
        activity.putObject("from").put("id", "simulation");
        activity.putObject("conversation").put("id", "simulation");
        return ActivityRenderer.SCREEN.adapt(simulation.sendWebhook(activity));
    }

    @Override
    public void push(SkillChannelSettings channelSettings, @Nullable JsonNode address, PushToChannel.Content content) {
        if (!(address instanceof ObjectNode reference) || content.text() == null) {
            throw PushChannel.notConfigured();
        }
        connector.send(
                channelSettings.find(BotFrameworkSettings.class).orElseThrow(PushChannel::notConfigured),
                new ActivityRenderer(IncomingActivity.fromReference(reference), name())
                        .renderPush(content.text(), content.locale()));
    }
}

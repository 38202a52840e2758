package io.antiphon.gateway.channel.googleactions;

import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Turn;
import io.antiphon.gateway.channel.Channel;
import io.antiphon.gateway.channel.ChannelComponent;
import io.antiphon.gateway.channel.ChannelJsonFields;
import io.antiphon.gateway.channel.ChannelSimulation;
import io.antiphon.gateway.channel.ChannelWebhookRequest;
import io.antiphon.gateway.channel.DialogClient;
import io.antiphon.gateway.channel.SkillChannelSettings;
import io.antiphon.gateway.channel.VerifiedWebhookContext;
import io.antiphon.gateway.google.ActionsReplyAdapter;
import io.antiphon.gateway.google.ActionsTurnCounter;
import io.antiphon.gateway.google.ActionsV2Renderer;
import io.antiphon.gateway.google.ActionsV2Request;
import io.antiphon.gateway.google.GoogleIdTokenVerifier;
import io.antiphon.gateway.google.GoogleInput;
import io.antiphon.gateway.web.RequestBodyReader;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.dialog.TurnResult;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The channel for Actions on Google, versions 2 and 3. Google has retired both versions. */
@ChannelComponent(name = "google-actions", title = "Actions on Google")
class GoogleActionsChannel implements Channel {

    /** Google waits 10 seconds for a response. */
    private static final Duration DEADLINE = Duration.ofSeconds(9);

    private final DialogClient dialog;
    private final GoogleIdTokenVerifier tokens;
    private final RequestBodyReader bodies;

    GoogleActionsChannel(DialogClient dialog, GoogleIdTokenVerifier tokens, RequestBodyReader bodies) {
        this.dialog = dialog;
        this.tokens = tokens;
        this.bodies = bodies;
    }

    @Override
    public boolean matchesRequest(JsonNode body) {
        return isV2(body) || body.has("handler") || (body.path("intent").isObject() && body.has("session"));
    }

    @Override
    public Object validateSettings(JsonNode json) {
        return bodies.bind(json, GoogleActionsSettings.class).validated();
    }

    @Override
    public void verify(ChannelWebhookRequest call, SkillChannelSettings channelSettings) {
        tokens.verifyAssistant(
                call.token(isV2(call.json()) ? HttpHeaders.AUTHORIZATION : "google-assistant-signature"),
                channelSettings.require(GoogleActionsSettings.class).projectId());
    }

    @Override
    public ResponseEntity<JsonNode> handle(ChannelWebhookRequest call, VerifiedWebhookContext context) {
        if (!matchesRequest(call.json())) {
            throw ServiceException.invalid(
                    "The body is not a request of Actions on Google: it has neither inputs nor a handler.");
        }
        Map<String, String> renames = context.settings()
                .find(GoogleActionsSettings.class)
                .map(GoogleActionsSettings::intents)
                .orElse(null);
        return ResponseEntity.ok()
                .header("Google-Actions-API-Version", isV2(call.json()) ? "2" : "3")
                .body(
                        isV2(call.json())
                                ? handleV2(new ActionsV2Request(call.json()), renames, context)
                                : handleV3(new ActionsV3Request(call.json()), renames, call, context));
    }

    /** Simulates version 3 on a phone. */
    @Override
    public Reply simulate(ChannelSimulation simulation) {
        ObjectNode request = ChannelJsonFields.newObject();
        request.putObject("handler").put("name", "");
        request.putObject("intent")
                .put("name", simulation.text().isPresent() ? "actions.intent.NO_MATCH_1" : "actions.intent.MAIN")
                .put("query", simulation.text().orElse(""));
        request.putObject("session").put("id", "simulation").put("languageCode", simulation.languageTag());
        request.putObject("device")
                .putArray("capabilities")
                .add("SPEECH")
                .add("RICH_RESPONSE")
                .add("LONG_FORM_AUDIO")
                .add("WEB_LINK");
        TurnResult result = simulation.sendWebhook(request);
        return ActionsReplyAdapter.adapt(result, new ActionsV3Request(request).device(), true, result.expectsAnswer());
    }

    private ObjectNode handleV2(
            ActionsV2Request request, @Nullable Map<String, String> renames, VerifiedWebhookContext context) {
        ActionsTurnCounter turnCounter = ActionsTurnCounter.readFrom(ActionsTurnCounter.parseObject(
                        ChannelJsonFields.text(request.json().at("/conversation/conversationToken")))
                .orElseGet(ChannelJsonFields::newObject));
        GoogleInput input = request.toInput(renames);
        var turn = new Turn(
                name(),
                request.storedUserId(),
                ChannelJsonFields.firstLocale(request.json().at("/user/locale")),
                request.device(),
                input.input(),
                null);
        TurnResult result = request.isHealthCheck()
                ? ActionsV2Request.HEALTH_CHECK_RESULT
                : dialog.takeTurnOrApologize(
                        context,
                        input.toChannelTurn(turn, request.conversationId(), DEADLINE, turnCounter.requestId(context))
                                .withAccessToken(request.accessToken()));
        return ChannelJsonFields.mergeNativeFields(
                new ActionsV2Renderer(request, result, input.listensAfter(result)).forActionsSdk(turnCounter),
                result.reply(),
                name());
    }

    private ObjectNode handleV3(
            ActionsV3Request request,
            @Nullable Map<String, String> renames,
            ChannelWebhookRequest call,
            VerifiedWebhookContext context) {
        if (request.isHealthCheck()) {
            ObjectNode json = ChannelJsonFields.newObject();
            json.putObject("prompt")
                    .putObject("firstSimple")
                    .put("speech", "OK")
                    .put("text", "OK");
            return json;
        }
        GoogleInput input = request.toInput(renames);
        var turn = new Turn(
                name(),
                request.userId(),
                ChannelJsonFields.firstLocale(
                        call.json().at("/session/languageCode"), call.json().at("/user/locale")),
                request.device(),
                input.input(),
                null);
        TurnResult result = dialog.takeTurnOrApologize(
                context,
                input.toChannelTurn(
                                turn,
                                request.sessionId(),
                                DEADLINE,
                                ActionsTurnCounter.readFrom(call.json().at("/session/params"))
                                        .requestId(context))
                        .withAccessToken(call.token(HttpHeaders.AUTHORIZATION).orElse(null)));
        ObjectNode json = ChannelJsonFields.mergeNativeFields(
                ActionsV3Renderer.render(request, input, result), result.reply(), name());
        if (!request.hasCapability("INTERACTIVE_CANVAS") && json.get("prompt") instanceof ObjectNode prompt) {
            prompt.remove("canvas");
        }
        return json;
    }

    private static boolean isV2(JsonNode body) {
        return body.has("inputs");
    }
}

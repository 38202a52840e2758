package io.antiphon.gateway.channel.google;

import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Turn;
import io.antiphon.gateway.channel.Channel;
import io.antiphon.gateway.channel.ChannelSimulation;
import io.antiphon.gateway.channel.JsonFields;
import io.antiphon.gateway.channel.SkillChannelSettings;
import io.antiphon.gateway.channel.TurnSender;
import io.antiphon.gateway.channel.WebhookCall;
import io.antiphon.gateway.web.InputValidator;
import io.antiphon.gateway.web.RequestBodyReader;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.dialog.TurnResult;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The channel for Actions on Google, versions 2 and 3. Google has retired both versions. */
@Component
class GoogleActionsChannel implements Channel {

    /** Google waits 10 seconds for a response. */
    private static final Duration DEADLINE = Duration.ofSeconds(9);

    private final GoogleIdTokenVerifier tokens;
    private final RequestBodyReader bodies;

    record Settings(String projectId, @Nullable Map<String, String> intents) {}

    GoogleActionsChannel(GoogleIdTokenVerifier tokens, RequestBodyReader bodies) {
        this.tokens = tokens;
        this.bodies = bodies;
    }

    /** The answer to Google's pings, which never reach the skill. */
    static TurnResult healthCheckResult() {
        return TurnResult.of(Reply.say("OK"), Locale.ROOT, null, true);
    }

    @Override
    public String name() {
        return "google-actions";
    }

    @Override
    public boolean matchesRequest(JsonNode body) {
        return isV2(body) || body.has("handler") || (body.path("intent").isObject() && body.has("session"));
    }

    @Override
    public Object validateSettings(JsonNode json) {
        Settings settings = bodies.bind(json, Settings.class);
        InputValidator.requirePrintable("projectId", settings.projectId(), 200);
        GoogleInput.validateRenames(settings.intents());
        return settings;
    }

    @Override
    public void verify(WebhookCall call, SkillChannelSettings skillChannelSettings) {
        tokens.verifyAssistant(
                call.token(isV2(call.json()) ? HttpHeaders.AUTHORIZATION : "google-assistant-signature"),
                skillChannelSettings.require(Settings.class).projectId());
    }

    @Override
    public ResponseEntity<JsonNode> handle(WebhookCall call, TurnSender turnSender) {
        if (!matchesRequest(call.json())) {
            throw ServiceException.invalid(
                    "The body is not a request of Actions on Google: it has neither inputs nor a handler.");
        }
        Map<String, String> renames = turnSender
                .settings()
                .find(Settings.class)
                .map(Settings::intents)
                .orElse(null);
        return ResponseEntity.ok()
                .header("Google-Actions-API-Version", isV2(call.json()) ? "2" : "3")
                .body(
                        isV2(call.json())
                                ? answer(new ActionsV2Request(call.json()), renames, turnSender)
                                : answer(new ActionsV3Request(call.json()), renames, call, turnSender));
    }

    /** Simulates version 3 on a phone. */
    @Override
    public Reply simulate(ChannelSimulation simulation) {
        ObjectNode request = JsonFields.newObject();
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

    private ObjectNode answer(ActionsV2Request request, @Nullable Map<String, String> renames, TurnSender turnSender) {
        ActionsTurnCounter actionsTurnCounter = ActionsTurnCounter.readFrom(
                ActionsTurnCounter.parseObject(JsonFields.text(request.json().at("/conversation/conversationToken")))
                        .orElseGet(JsonFields::newObject));
        GoogleInput googleInput = request.toInput(renames);
        var turn = new Turn(
                name(),
                request.storedUserId(),
                JsonFields.firstLocale(request.json().at("/user/locale")),
                request.device(),
                googleInput.input(),
                null);
        TurnResult result = request.isHealthCheck()
                ? healthCheckResult()
                : turnSender.sendOrApologize(googleInput
                        .toChannelTurn(
                                turn, request.conversationId(), DEADLINE, actionsTurnCounter.requestId(turnSender))
                        .withAccessToken(request.accessToken()));
        return JsonFields.mergeNativeFields(
                new ActionsV2Renderer(request, result, googleInput.listensAfter(result))
                        .forActionsSdk(actionsTurnCounter),
                result.reply(),
                name());
    }

    private ObjectNode answer(
            ActionsV3Request request, @Nullable Map<String, String> renames, WebhookCall call, TurnSender turnSender) {
        if (request.isHealthCheck()) {
            ObjectNode json = JsonFields.newObject();
            json.putObject("prompt")
                    .putObject("firstSimple")
                    .put("speech", "OK")
                    .put("text", "OK");
            return json;
        }
        GoogleInput googleInput = request.toInput(renames);
        var turn = new Turn(
                name(),
                request.userId(),
                JsonFields.firstLocale(
                        call.json().at("/session/languageCode"), call.json().at("/user/locale")),
                request.device(),
                googleInput.input(),
                null);
        TurnResult result = turnSender.sendOrApologize(googleInput
                .toChannelTurn(
                        turn,
                        request.sessionId(),
                        DEADLINE,
                        ActionsTurnCounter.readFrom(call.json().at("/session/params"))
                                .requestId(turnSender))
                .withAccessToken(call.token(HttpHeaders.AUTHORIZATION).orElse(null)));
        ObjectNode json = JsonFields.mergeNativeFields(
                ActionsV3Renderer.render(request, googleInput, result), result.reply(), name());
        if (!request.hasCapability("INTERACTIVE_CANVAS") && json.get("prompt") instanceof ObjectNode prompt) {
            prompt.remove("canvas");
        }
        return json;
    }

    private static boolean isV2(JsonNode body) {
        return body.has("inputs");
    }
}

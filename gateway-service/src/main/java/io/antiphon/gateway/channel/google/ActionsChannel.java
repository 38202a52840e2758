package io.antiphon.gateway.channel.google;

import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Turn;
import io.antiphon.gateway.channel.Channel;
import io.antiphon.gateway.channel.Connection;
import io.antiphon.gateway.channel.Fields;
import io.antiphon.gateway.channel.Line;
import io.antiphon.gateway.channel.Simulation;
import io.antiphon.gateway.channel.Webhook;
import io.antiphon.gateway.web.Bodies;
import io.antiphon.gateway.web.Names;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.Refusal;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Actions on Google, versions 2 and 3. Google has retired both. */
@Component
class ActionsChannel implements Channel {

    /** Google waits 10 s. */
    private static final Duration DEADLINE = Duration.ofSeconds(9);

    private final IdTokens tokens;
    private final Bodies bodies;

    record Settings(String projectId, @Nullable Map<String, String> intents) {}

    ActionsChannel(IdTokens tokens, Bodies bodies) {
        this.tokens = tokens;
        this.bodies = bodies;
    }

    /** The answer to Google's pings, which never reach the skill. */
    static TurnResult healthy() {
        return TurnResult.of(Reply.say("OK"), Locale.ROOT, null, true);
    }

    @Override
    public String name() {
        return "google-actions";
    }

    @Override
    public boolean recognises(JsonNode body) {
        return isV2(body) || body.has("handler") || (body.path("intent").isObject() && body.has("session"));
    }

    @Override
    public Object checkSettings(JsonNode json) {
        Settings settings = bodies.bind(json, Settings.class);
        Names.printable("projectId", settings.projectId(), 200);
        Heard.checkRenames(settings.intents());
        return settings;
    }

    @Override
    public void verify(Webhook call, Connection connection) {
        tokens.verifyAssistant(
                call.token(isV2(call.json()) ? HttpHeaders.AUTHORIZATION : "google-assistant-signature"),
                connection.require(Settings.class).projectId());
    }

    @Override
    public ResponseEntity<JsonNode> answer(Webhook call, Line line) {
        if (!recognises(call.json())) {
            throw Refusal.invalid(
                    "The body is not a request of Actions on Google: it has neither inputs nor a handler.");
        }
        Map<String, String> renames = line.connection()
                .settings(Settings.class)
                .map(Settings::intents)
                .orElse(null);
        return ResponseEntity.ok()
                .header("Google-Actions-API-Version", isV2(call.json()) ? "2" : "3")
                .body(
                        isV2(call.json())
                                ? answer(new Assistant(call.json()), renames, line)
                                : answer(new Scene(call.json()), renames, call, line));
    }

    /** As version 3 on a phone. */
    @Override
    public Reply simulate(Simulation simulation) {
        ObjectNode request = Fields.object();
        request.putObject("handler").put("name", "");
        request.putObject("intent")
                .put("name", simulation.words().isPresent() ? "actions.intent.NO_MATCH_1" : "actions.intent.MAIN")
                .put("query", simulation.words().orElse(""));
        request.putObject("session").put("id", "simulation").put("languageCode", simulation.languageTag());
        request.putObject("device")
                .putArray("capabilities")
                .add("SPEECH")
                .add("RICH_RESPONSE")
                .add("LONG_FORM_AUDIO")
                .add("WEB_LINK");
        TurnResult result = simulation.send(request);
        return AssistantDisplay.fit(result, new Scene(request).device(), true, result.expectsAnswer());
    }

    private ObjectNode answer(Assistant request, @Nullable Map<String, String> renames, Line line) {
        Carried carried = Carried.in(Carried.parse(Fields.text(request.json().at("/conversation/conversationToken")))
                .orElseGet(Fields::object));
        Heard heard = request.heard(renames);
        var turn = new Turn(
                name(),
                request.id(),
                Fields.locale(request.json().at("/user/locale")),
                request.device(),
                heard.input(),
                null);
        TurnResult result = request.isHealthCheck()
                ? healthy()
                : line.takeOrApologise(
                        heard.toInbound(turn, request.conversationId(), DEADLINE, carried.requestId(line))
                                .withAccessToken(request.accessToken()));
        return Fields.withNative(
                new AssistantAnswer(request, result, heard.listensAfter(result)).forActionsSdk(carried),
                result.reply(),
                name());
    }

    private ObjectNode answer(Scene request, @Nullable Map<String, String> renames, Webhook call, Line line) {
        if (request.isHealthCheck()) {
            ObjectNode json = Fields.object();
            json.putObject("prompt")
                    .putObject("firstSimple")
                    .put("speech", "OK")
                    .put("text", "OK");
            return json;
        }
        Heard heard = request.heard(renames);
        var turn = new Turn(
                name(),
                request.userId(),
                Fields.locale(
                        call.json().at("/session/languageCode"), call.json().at("/user/locale")),
                request.device(),
                heard.input(),
                null);
        TurnResult result = line.takeOrApologise(heard.toInbound(
                        turn,
                        request.sessionId(),
                        DEADLINE,
                        Carried.in(call.json().at("/session/params")).requestId(line))
                .withAccessToken(call.token(HttpHeaders.AUTHORIZATION).orElse(null)));
        ObjectNode json = Fields.withNative(SceneAnswer.of(request, heard, result), result.reply(), name());
        if (!request.can("INTERACTIVE_CANVAS") && json.get("prompt") instanceof ObjectNode prompt) {
            prompt.remove("canvas");
        }
        return json;
    }

    private static boolean isV2(JsonNode body) {
        return body.has("inputs");
    }
}

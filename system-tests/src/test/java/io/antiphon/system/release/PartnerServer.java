package io.antiphon.system.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import io.antiphon.testing.http.Json;
import io.antiphon.testing.http.LoopbackHttpServer;
import io.antiphon.testing.http.Response;
import io.antiphon.testing.http.TestHttpClient;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import tools.jackson.databind.JsonNode;

/**
 * Plays every server that the recorded data refers to: a remote skill, a webhook receiver, an authorization server,
 * Amazon's Reminders API and the remote side of a list mirror. The recorder and the test each start their own.
 */
final class PartnerServer implements AutoCloseable {
    /** The remote side of the mirror rejects a list item with this text. */
    static final String REJECTED_ITEM = "fireworks";

    private final List<Call> calls = new CopyOnWriteArrayList<>();
    private final LoopbackHttpServer server = new LoopbackHttpServer(this::serve);
    private final TestHttpClient platform;
    private volatile boolean down;

    /** A request that this server accepted. */
    record Call(String path, Headers headers, String body) {}

    PartnerServer(TestHttpClient platform) {
        this.platform = platform;
    }

    String url() {
        return server.url();
    }

    List<Call> callsTo(String path) {
        return calls.stream().filter(call -> call.path().equals(path)).toList();
    }

    /** While the server is down, it answers every request with status 503. */
    void setDown(boolean down) {
        this.down = down;
    }

    @Override
    public void close() {
        server.close();
    }

    private void serve(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
        if (down) {
            LoopbackHttpServer.answer(exchange, 503, "{}");
            return;
        }
        calls.add(new Call(path, exchange.getRequestHeaders(), body));
        if (path.startsWith("/v2/householdlists")) {
            serveMirror(exchange, body);
            return;
        }
        String answer = switch (path) {
            case "/skill" -> answerAsSkill(Json.json(body));
            case "/token" -> "{'access_token': 'linked-token', 'refresh_token': 'refresh', 'expires_in': 86400}";
            case "/v1/alerts/reminders/at-amazon" ->
                "{'trigger': {'type': 'SCHEDULED_ABSOLUTE', 'scheduledTime': '2040-01-01T08:00:00'}}";
            default -> "{}";
        };
        LoopbackHttpServer.answer(exchange, 200, Json.json(answer).toString());
    }

    /** The remote household is another household of the same platform, so the request is passed on to the platform. */
    private void serveMirror(HttpExchange exchange, String body) throws IOException {
        if (body.contains(REJECTED_ITEM)) {
            LoopbackHttpServer.answer(exchange, 403, "{\"type\": \"ImmutableDataModification\"}");
            return;
        }
        Response response = platform.with(
                        "Authorization", exchange.getRequestHeaders().getFirst("Authorization"))
                .send(exchange.getRequestMethod(), exchange.getRequestURI().toString(), body.getBytes(UTF_8));
        LoopbackHttpServer.answer(exchange, response.status(), response.text());
    }

    /** Asks for a permission on AccountIntent. Counts other intents in the session attributes and in the user data. */
    private String answerAsSkill(JsonNode envelope) {
        if (!envelope.at("/request/type").asString().equals("IntentRequest")) {
            return "{'version': '1.0', 'response': {}}";
        }
        if (envelope.at("/request/intent/name").asString().equals("AccountIntent")) {
            return "{'version': '1.0', 'response': {'card': {'type': 'AskForPermissionsConsent', 'permissions': ['alexa::household:lists:read']}}}";
        }
        TestHttpClient api = platform.withToken(
                envelope.at("/context/Antiphon/apiAccessToken").asString());
        api.post(
                        "/v1/directives",
                        "{'header': {'requestId': %s}, 'directive': {'type': 'VoicePlayer.Speak', 'speech': 'Counting.'}}"
                                .formatted(envelope.at("/request/requestId")))
                .is(204);
        int total = api.get("/v1/userdata").is(200).body().path("total").asInt(0) + 1;
        api.put("/v1/userdata", "{'total': " + total + "}").is(204);
        int turns = envelope.at("/session/attributes/turns").asInt(0) + 1;
        return """
                {'version': '1.0', 'sessionAttributes': {'turns': %1$d}, 'response': {
                  'outputSpeech': {'type': 'PlainText', 'text': 'Turn %1$d, total %2$d.'},
                  'reprompt': {'outputSpeech': {'type': 'PlainText', 'text': 'Shall I count again?'}},
                  'card': {'type': 'Simple', 'title': 'Count', 'content': '%2$d'},
                  'directives': [{'type': 'Dialog.UpdateDynamicEntities', 'updateBehavior': 'REPLACE', 'types': [
                    {'name': 'Fruit', 'values': [{'id': 'quince', 'name': {'value': 'quince', 'synonyms': ['golden apple']}}]}]}],
                  'shouldEndSession': false}}""".formatted(turns, total);
    }
}

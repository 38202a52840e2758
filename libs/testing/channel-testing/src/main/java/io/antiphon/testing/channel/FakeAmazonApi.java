package io.antiphon.testing.channel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import io.antiphon.testing.http.Json;
import io.antiphon.testing.http.LoopbackHttpServer;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import tools.jackson.databind.JsonNode;

/** A fake of Amazon's login server, and of its Proactive Events API in two regions. */
public final class FakeAmazonApi {

    public static final String SECRET = "amazons-secret";

    private final List<String> logins = new CopyOnWriteArrayList<>();
    private final List<Posted> posted = new CopyOnWriteArrayList<>();
    private final Map<String, Integer> nextStatus = new ConcurrentHashMap<>();
    private final LoopbackHttpServer server = new LoopbackHttpServer(this::serve);

    public record Posted(String clientId, String path, JsonNode body) {}

    public String endpoint(String region) {
        return server.url() + "/" + region;
    }

    public List<Posted> postedBy(String clientId) {
        return posted.stream().filter(each -> each.clientId().equals(clientId)).toList();
    }

    public int loginsOf(String clientId) {
        return Collections.frequency(logins, clientId);
    }

    /** Sets the status of the client's next request. Status 429 comes with a Retry-After of five minutes. */
    public void answerNext(String clientId, int status) {
        nextStatus.put(clientId, status);
    }

    Map<String, Object> properties() {
        return Map.of(
                "antiphon.alexa.login", server.url(), "antiphon.alexa.regions", endpoint("na") + "," + endpoint("eu"));
    }

    private void serve(HttpExchange exchange) throws IOException {
        String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
        String path = exchange.getRequestURI().getPath();
        if (path.equals("/auth/o2/token")) {
            String clientId = body.replaceFirst(".*client_id=([^&]*).*", "$1");
            logins.add(clientId);
            boolean known =
                    body.contains("client_secret=" + SECRET) && body.contains("scope=alexa%3A%3Aproactive_events");
            LoopbackHttpServer.answer(
                    exchange,
                    known ? 200 : 401,
                    known ? "{\"access_token\": \"" + clientId + "\", \"expires_in\": 3600}" : "{}");
            return;
        }
        String clientId = exchange.getRequestHeaders().getFirst("Authorization").substring("Bearer ".length());
        int status = requireNonNullElse(nextStatus.remove(clientId), 202);
        if (status == 202) {
            posted.add(new Posted(clientId, path, Json.json(body)));
        }
        if (status == 429) {
            exchange.getResponseHeaders().add("Retry-After", "300");
        }
        LoopbackHttpServer.answer(exchange, status, status == 202 ? "" : "{\"message\": \"Not now\"}");
    }
}

package io.antiphon.testing.channel;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import io.antiphon.testing.http.Json;
import io.antiphon.testing.http.LoopbackHttpServer;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A fake of Microsoft's signing keys, its login server for bots, and a Bot Connector service. */
public final class FakeMicrosoft {

    public static final String PASSWORD = "a password & more";

    private final FakeKeyServer keys = new FakeKeyServer();
    private final Map<String, String> botsByToken = new ConcurrentHashMap<>();
    private final List<String> logins = new CopyOnWriteArrayList<>();
    private final List<Posted> posted = new CopyOnWriteArrayList<>();
    private final Set<String> unreachable = ConcurrentHashMap.newKeySet();
    private final LoopbackHttpServer login = new LoopbackHttpServer(this::logIn);
    private final LoopbackHttpServer connector = new LoopbackHttpServer(this::take);

    public record Posted(String appId, String path, JsonNode activity) {}

    public FakeKeyServer keys() {
        return keys;
    }

    public String serviceUrl() {
        return connector.url() + "/emea/";
    }

    public ObjectNode claimsFor(String appId) {
        return FakeKeyServer.claims("'iss': 'https://api.botframework.com', 'aud': '%s', 'serviceurl': '%s'"
                .formatted(appId, serviceUrl()));
    }

    public List<Posted> postedBy(String appId) {
        return posted.stream().filter(each -> each.appId().equals(appId)).toList();
    }

    /** Returns the tenant of each of the bot's logins. */
    public List<String> loginsOf(String appId) {
        return logins.stream()
                .filter(each -> each.startsWith(appId + " "))
                .map(each -> each.substring(appId.length() + 1))
                .toList();
    }

    public void revokeTokensOf(String appId) {
        botsByToken.values().removeIf(appId::equals);
    }

    public void failNextPostOf(String appId) {
        unreachable.add(appId);
    }

    Map<String, Object> properties() {
        return Map.of(
                "antiphon.bot-framework.metadata",
                keys.url() + "/metadata",
                "antiphon.bot-framework.login",
                login.url());
    }

    private void logIn(HttpExchange exchange) throws IOException {
        Map<String, String> form = Stream.of(
                        new String(exchange.getRequestBody().readAllBytes(), UTF_8).split("&", -1))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
        if (!PASSWORD.equals(form.get("client_secret"))
                || !"https://api.botframework.com/.default".equals(form.get("scope"))
                || !"client_credentials".equals(form.get("grant_type"))) {
            LoopbackHttpServer.answer(exchange, 401, "{\"error\": \"invalid_client\"}");
            return;
        }
        String token = UUID.randomUUID().toString();
        botsByToken.put("Bearer " + token, form.get("client_id"));
        logins.add(form.get("client_id") + " "
                + exchange.getRequestURI().getPath().replaceAll("^/|/oauth2/v2.0/token$", ""));
        LoopbackHttpServer.answer(exchange, 200, "{\"access_token\": \"" + token + "\", \"expires_in\": 3600}");
    }

    private void take(HttpExchange exchange) throws IOException {
        String appId = botsByToken.get(exchange.getRequestHeaders().getFirst("Authorization"));
        int status = appId == null ? 401 : unreachable.remove(appId) ? 503 : 200;
        if (appId != null && status == 200) {
            posted.add(new Posted(
                    appId, exchange.getRequestURI().getRawPath(), Json.MAPPER.readTree(exchange.getRequestBody())));
        }
        LoopbackHttpServer.answer(exchange, status, "{}");
    }
}

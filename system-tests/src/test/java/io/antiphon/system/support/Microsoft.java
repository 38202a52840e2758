package io.antiphon.system.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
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

/** Stands in for Microsoft: the keys of the channels' tokens, the login of bots, and a connector. */
public final class Microsoft {

    public static final String PASSWORD = "a password & more";

    private final KeyServer keys = new KeyServer();
    private final Map<String, String> botsByToken = new ConcurrentHashMap<>();
    private final List<String> logins = new CopyOnWriteArrayList<>();
    private final List<Posted> posted = new CopyOnWriteArrayList<>();
    private final Set<String> unreachable = ConcurrentHashMap.newKeySet();
    private final Loopback login = new Loopback(this::logIn);
    private final Loopback connector = new Loopback(this::take);

    public record Posted(String appId, String path, JsonNode activity) {}

    public KeyServer keys() {
        return keys;
    }

    public String serviceUrl() {
        return connector.url() + "/emea/";
    }

    public ObjectNode claimsFor(String appId) {
        return KeyServer.claims("'iss': 'https://api.botframework.com', 'aud': '%s', 'serviceurl': '%s'"
                .formatted(appId, serviceUrl()));
    }

    public List<Posted> postedBy(String appId) {
        return posted.stream().filter(each -> each.appId().equals(appId)).toList();
    }

    /** The tenant of each. */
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
        if (!form.get("client_secret").equals(PASSWORD)
                || !form.get("scope").equals("https://api.botframework.com/.default")
                || !form.get("grant_type").equals("client_credentials")) {
            Loopback.answer(exchange, 401, "{\"error\": \"invalid_client\"}");
            return;
        }
        String token = UUID.randomUUID().toString();
        botsByToken.put("Bearer " + token, form.get("client_id"));
        logins.add(form.get("client_id") + " "
                + exchange.getRequestURI().getPath().replaceAll("^/|/oauth2/v2.0/token$", ""));
        Loopback.answer(exchange, 200, "{\"access_token\": \"" + token + "\", \"expires_in\": 3600}");
    }

    private void take(HttpExchange exchange) throws IOException {
        String appId = botsByToken.get(exchange.getRequestHeaders().getFirst("Authorization"));
        int status = appId == null ? 401 : unreachable.remove(appId) ? 503 : 200;
        if (status == 200) {
            posted.add(new Posted(
                    appId, exchange.getRequestURI().getRawPath(), Json.MAPPER.readTree(exchange.getRequestBody())));
        }
        Loopback.answer(exchange, status, "{}");
    }
}

package io.antiphon.sdk;

import java.net.URI;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * An HTTP request to a backend, for {@link TurnContext#call}.
 *
 * <pre>{@code
 * WebCall.Response response = context.call(WebCall.get(URI.create(bank + "/balance")).with("Authorization", token));
 * }</pre>
 *
 * @param body sent as JSON
 */
public record WebCall(
        String method,
        URI url,
        Map<String, String> headers,
        @Nullable JsonNode body,
        Duration timeout) {

    /** The default timeout. It leaves a skill enough time to tell the user that its backend is slow. */
    public static final Duration USUAL_TIMEOUT = Duration.ofSeconds(3);

    /** A backend's response. The body is parsed JSON, or a text node if the response was not JSON. */
    public record Response(int status, JsonNode body) {

        public boolean succeeded() {
            return status / 100 == 2;
        }
    }

    public WebCall {
        headers = Map.copyOf(headers);
        headers.forEach((name, value) -> {
            if (!name.matches("[\\w-]+") || value.chars().anyMatch(Character::isISOControl)) {
                throw new IllegalArgumentException(
                        "The header '%s' has a character that a header cannot hold.".formatted(name));
            }
        });
    }

    public static WebCall get(URI url) {
        return new WebCall("GET", url, Map.of(), null, USUAL_TIMEOUT);
    }

    public static WebCall post(URI url, JsonNode body) {
        return new WebCall("POST", url, Map.of(), body, USUAL_TIMEOUT);
    }

    public WebCall with(String header, String value) {
        var all = new HashMap<>(headers);
        all.put(header, value);
        return new WebCall(method, url, all, body, timeout);
    }

    /** Omits the path, the query and the headers, because they may contain tokens. */
    @Override
    public String toString() {
        return method + " " + url.getHost();
    }
}

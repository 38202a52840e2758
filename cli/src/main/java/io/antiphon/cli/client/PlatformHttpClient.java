package io.antiphon.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.antiphon.cli.folder.CommandException;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Sends HTTP requests to a platform with a partner's API key. An error response becomes a {@link CommandException} with
 * the platform's message.
 */
public final class PlatformHttpClient {
    /** The timeout is long because publishing a skill trains its models, which can take minutes. */
    private static final Duration REQUEST_TIMEOUT = Duration.ofMinutes(6);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private final String url;
    private final String key;

    public record Response(int status, JsonNode body) {
        public JsonNode orThrow() {
            if (status / 100 == 2) {
                return body;
            }
            String why = body.path("detail")
                    .asString(body.path("message").asString("The platform answered with HTTP status " + status + "."));
            throw status == 401 || status == 429 || status >= 500
                    ? CommandException.platformUnavailable(why, null)
                    : new CommandException(why);
        }
    }

    public PlatformHttpClient(String url, String key) {
        this.url = url.replaceFirst("/+$", "");
        this.key = key;
    }

    public static String urlEncode(String segment) {
        return URLEncoder.encode(segment, UTF_8).replace("+", "%20");
    }

    public String url() {
        return url;
    }

    public Response send(String method, String path) {
        return send(withKey(path).method(method, BodyPublishers.noBody()));
    }

    public Response send(String method, String path, Object json) {
        return send(withJson(withKey(path), method, json));
    }

    public Response postWithToken(String token, String path, Object json) {
        return send(withJson(request(path).header("Authorization", "Bearer " + token), "POST", json));
    }

    Response postForm(String path, Map<String, String> fields) {
        String form = fields.entrySet().stream()
                .map(field -> field.getKey() + "=" + urlEncode(field.getValue()))
                .collect(Collectors.joining("&"));
        return send(request(path)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString(form)));
    }

    Response putZip(String path, byte[] zip) {
        return send(withKey(path).header("Content-Type", "application/zip").PUT(BodyPublishers.ofByteArray(zip)));
    }

    /** Streams the lines of a response that stays open, such as server-sent events. */
    public Stream<String> streamLines(String path) {
        return exchange(withKey(path), BodyHandlers.ofLines()).body();
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(url + path));
    }

    private HttpRequest.Builder withKey(String path) {
        return request(path).header("X-Api-Key", key);
    }

    private static HttpRequest.Builder withJson(HttpRequest.Builder request, String method, Object json) {
        return request.header("Content-Type", "application/json")
                .method(method, BodyPublishers.ofByteArray(JsonMapper.shared().writeValueAsBytes(json)));
    }

    private Response send(HttpRequest.Builder request) {
        HttpResponse<byte[]> response = exchange(request.timeout(REQUEST_TIMEOUT), BodyHandlers.ofByteArray());
        try {
            if (response.statusCode() / 100 != 3) {
                return new Response(response.statusCode(), JsonMapper.shared().readTree(response.body()));
            }
            throw CommandException.platformUnavailable(
                    "%s redirects to another address. Pass the platform's final URL.".formatted(url), null);
        } catch (JacksonException e) {
            throw CommandException.platformUnavailable(
                    "%s answered with HTTP status %d and a body that is not JSON. Check that the URL points to Antiphon."
                            .formatted(url, response.statusCode()),
                    e);
        }
    }

    private <T> HttpResponse<T> exchange(HttpRequest.Builder request, HttpResponse.BodyHandler<T> body) {
        try {
            return http.send(request.build(), body);
        } catch (IOException e) {
            String why = e instanceof ConnectException
                    ? "the connection failed"
                    : requireNonNullElse(e.getMessage(), e.toString());
            throw CommandException.platformUnavailable(
                    "%s cannot be reached: %s. Check the URL, and that the platform is running.".formatted(url, why),
                    e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw CommandException.platformUnavailable("Interrupted.", e);
        }
    }
}

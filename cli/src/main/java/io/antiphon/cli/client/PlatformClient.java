package io.antiphon.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.antiphon.cli.folder.UserException;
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

/** Sends requests with a partner's key. A refusal becomes a {@link UserException} with the platform's own words. */
public final class PlatformClient {
    /** Publishing may train models for minutes. */
    private static final Duration PATIENCE = Duration.ofMinutes(6);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private final String url;
    private final String key;

    public record Answer(int status, JsonNode body) {
        public JsonNode orThrow() {
            if (status / 100 == 2) {
                return body;
            }
            String why = body.path("detail")
                    .asString(body.path("message").asString("The platform answered " + status + "."));
            throw status == 401 || status == 429 || status >= 500
                    ? UserException.ofPlatform(why, null)
                    : new UserException(why);
        }
    }

    public PlatformClient(String url, String key) {
        this.url = url.replaceFirst("/+$", "");
        this.key = key;
    }

    public static String encoded(String segment) {
        return URLEncoder.encode(segment, UTF_8).replace("+", "%20");
    }

    public String url() {
        return url;
    }

    public Answer send(String method, String path) {
        return send(withKey(path).method(method, BodyPublishers.noBody()));
    }

    public Answer send(String method, String path, Object json) {
        return send(withJson(withKey(path), method, json));
    }

    public Answer postWithToken(String token, String path, Object json) {
        return send(withJson(request(path).header("Authorization", "Bearer " + token), "POST", json));
    }

    Answer postForm(String path, Map<String, String> fields) {
        String form = fields.entrySet().stream()
                .map(field -> field.getKey() + "=" + encoded(field.getValue()))
                .collect(Collectors.joining("&"));
        return send(request(path)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString(form)));
    }

    Answer putZip(String path, byte[] zip) {
        return send(withKey(path).header("Content-Type", "application/zip").PUT(BodyPublishers.ofByteArray(zip)));
    }

    /** The lines of a response that does not end. */
    public Stream<String> follow(String path) {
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

    private Answer send(HttpRequest.Builder request) {
        HttpResponse<byte[]> response = exchange(request.timeout(PATIENCE), BodyHandlers.ofByteArray());
        try {
            if (response.statusCode() / 100 != 3) {
                return new Answer(response.statusCode(), JsonMapper.shared().readTree(response.body()));
            }
            throw UserException.ofPlatform("%s redirects elsewhere. Give the platform's own URL.".formatted(url), null);
        } catch (JacksonException e) {
            throw UserException.ofPlatform(
                    "%s answered %d, and not as Antiphon does. Check the URL.".formatted(url, response.statusCode()),
                    e);
        }
    }

    private <T> HttpResponse<T> exchange(HttpRequest.Builder request, HttpResponse.BodyHandler<T> body) {
        try {
            return http.send(request.build(), body);
        } catch (IOException e) {
            String why = e instanceof ConnectException
                    ? "nothing answers there"
                    : requireNonNullElse(e.getMessage(), e.toString());
            throw UserException.ofPlatform(
                    "%s cannot be reached: %s. Check the URL, and that the platform runs.".formatted(url, why), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw UserException.ofPlatform("Interrupted.", e);
        }
    }
}

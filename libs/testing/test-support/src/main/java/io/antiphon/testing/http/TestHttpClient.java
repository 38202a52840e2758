package io.antiphon.testing.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.Map;

/** An HTTP client for tests, with the headers that it sends on every request. */
public record TestHttpClient(String url, Map<String, String> headers) {

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public static TestHttpClient at(String url) {
        return new TestHttpClient(url, Map.of());
    }

    public TestHttpClient with(String header, String value) {
        var more = new HashMap<>(headers);
        more.put(header, value);
        return new TestHttpClient(url, more);
    }

    public TestHttpClient withKey(String key) {
        return with("X-Api-Key", key);
    }

    public TestHttpClient withToken(String token) {
        return at(url).with("Authorization", "Bearer " + token);
    }

    public Response get(String path) {
        return send("GET", path, BodyPublishers.noBody());
    }

    public Response delete(String path) {
        return send("DELETE", path, BodyPublishers.noBody());
    }

    public Response post(String path, String json) {
        return send("POST", path, Json.MAPPER.writeValueAsBytes(Json.json(json)));
    }

    public Response put(String path, String json) {
        return send("PUT", path, Json.MAPPER.writeValueAsBytes(Json.json(json)));
    }

    public Response send(String method, String path, byte[] body) {
        return send(method, path, BodyPublishers.ofByteArray(body));
    }

    public Response send(String method, String path, BodyPublisher body) {
        var request = HttpRequest.newBuilder(URI.create(url + path))
                .method(method, body)
                .header("Content-Type", "application/json");
        headers.forEach(request::setHeader);
        try {
            HttpResponse<String> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8));
            return new Response(response.statusCode(), response.headers(), response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns whether the health endpoint reports that the platform is up. */
    public boolean isUp() {
        try {
            return get("/actuator/health").status() == 200;
        } catch (UncheckedIOException e) {
            return false;
        }
    }
}

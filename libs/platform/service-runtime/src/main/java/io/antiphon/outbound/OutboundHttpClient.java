package io.antiphon.outbound;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.InetAddress;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.apache.hc.client5.http.SystemDefaultDnsResolver;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.client5.http.classic.methods.HttpPost;
import org.apache.hc.client5.http.classic.methods.HttpUriRequestBase;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.utils.DateUtils;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.io.CloseMode;
import org.apache.hc.core5.pool.PoolConcurrencyPolicy;
import org.apache.hc.core5.util.TimeValue;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * The HTTP client for calls to skills, webhooks and other outside addresses. It connects only where the
 * {@link AddressPolicy} allows. It does not follow redirects, retry requests or store cookies.
 */
public final class OutboundHttpClient implements AutoCloseable {

    /** This is well below the depth limit of Kafka messages, which may embed a response. */
    public static final int MAX_JSON_DEPTH = 200;

    private static final JsonMapper JSON = new JsonMapper(JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_JSON_DEPTH)
                    .build())
            .build());

    private final CloseableHttpClient client;
    private final ScheduledThreadPoolExecutor timeouts = new ScheduledThreadPoolExecutor(
            1, Thread.ofPlatform().name("outbound-timeouts").daemon().factory());

    /** The limits of one call. The time covers the whole call, so a server cannot extend it by responding slowly. */
    public record Limits(Duration time, int maxBytes) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Response(
            int status, byte[] body, @Nullable String retryAfterHeader) {

        /**
         * Returns the delay from {@code Retry-After}, which may be seconds or a date. Returns zero if there is none.
         */
        public Duration retryAfter(Instant now) {
            String header = requireNonNullElse(retryAfterHeader, "").strip();
            Instant until = header.matches("\\d{1,9}")
                    ? now.plusSeconds(Long.parseLong(header))
                    : DateUtils.parseStandardDate(header);
            return until == null || until.isBefore(now) ? Duration.ZERO : Duration.between(now, until);
        }

        /** Parses the body. Throws {@link JacksonException} if the body is not JSON, or is nested too deeply. */
        public JsonNode parse() {
            return JSON.readTree(body);
        }

        /** Returns the body as JSON, or as a JSON string if it cannot be parsed. */
        public JsonNode json() {
            try {
                return body.length == 0 ? JSON.nullNode() : parse();
            } catch (JacksonException e) {
                return JSON.stringNode(new String(body, UTF_8));
            }
        }
    }

    /** Thrown when the response body is larger than the limit. */
    public static final class TooLargeException extends IOException {
        private final transient Response head;

        TooLargeException(int maxBytes, Response head) {
            super("The response is larger than the limit of " + maxBytes + " bytes.");
            this.head = head;
        }

        /** Returns the response without its body. */
        public Response head() {
            return head;
        }
    }

    public OutboundHttpClient(AddressPolicy policy) {
        timeouts.setRemoveOnCancelPolicy(true);
        var connections = PoolingHttpClientConnectionManagerBuilder.create()
                .setDnsResolver(new SystemDefaultDnsResolver() {
                    @Override
                    public InetAddress[] resolve(String host) throws UnknownHostException {
                        return policy.resolve(host);
                    }
                })
                // The pool has no limit, because calls to one hanging host could use up a shared limit. Each caller
                // limits its own concurrent calls.
                .setPoolConcurrencyPolicy(PoolConcurrencyPolicy.LAX)
                .setMaxConnPerRoute(Integer.MAX_VALUE)
                .setDefaultConnectionConfig(ConnectionConfig.custom()
                        .setValidateAfterInactivity(TimeValue.ofMilliseconds(200))
                        .build())
                .build();
        this.client = HttpClients.custom()
                .setConnectionManager(connections)
                .setUserAgent("Antiphon")
                .evictIdleConnections(TimeValue.ofSeconds(30))
                .disableAutomaticRetries()
                .disableRedirectHandling()
                .disableCookieManagement()
                .disableContentCompression()
                .build();
    }

    /** Throws {@link SocketTimeoutException} if the time limit passes. */
    public Response get(URI uri, Limits limits) throws IOException {
        return execute(new HttpGet(uri), limits);
    }

    /** Throws {@link SocketTimeoutException} if the time limit passes. */
    public Response postJson(URI uri, Map<String, String> headers, byte[] json, Limits limits) throws IOException {
        var request = new HttpPost(uri);
        headers.forEach(request::setHeader);
        request.setEntity(new ByteArrayEntity(json, ContentType.APPLICATION_JSON));
        return execute(request, limits);
    }

    /** Sends a request with any method and body. Throws {@link SocketTimeoutException} if the time limit passes. */
    public Response send(String method, URI uri, Map<String, String> headers, byte @Nullable [] body, Limits limits)
            throws IOException {
        if (uri.getHost() == null || !List.of("http", "https").contains(String.valueOf(uri.getScheme()))) {
            throw new IOException("The URL must start with http:// or https:// and name a host.");
        }
        var request = new HttpUriRequestBase(method, uri);
        headers.forEach(request::setHeader);
        if (body != null) {
            request.setEntity(new ByteArrayEntity(body, null));
        }
        return execute(request, limits);
    }

    @Override
    public void close() {
        client.close(CloseMode.IMMEDIATE);
        timeouts.shutdownNow();
    }

    private Response execute(HttpUriRequestBase request, Limits limits) throws IOException {
        Future<?> timeout = timeouts.schedule(request::cancel, limits.time().toMillis(), TimeUnit.MILLISECONDS);
        try {
            return client.execute(request, response -> read(request, response, limits.maxBytes()));
        } catch (TooLargeException e) {
            throw e;
        } catch (IOException | IllegalStateException e) {
            if (request.isCancelled()) {
                throw new SocketTimeoutException(
                        "No answer within " + limits.time().toMillis() + " ms.");
            }
            throw e;
        } finally {
            timeout.cancel(false);
        }
    }

    private static Response read(HttpUriRequestBase request, ClassicHttpResponse response, int maxBytes)
            throws IOException {
        byte[] body = response.getEntity() == null
                ? new byte[0]
                : response.getEntity().getContent().readNBytes(maxBytes + 1);
        Header retryAfter = response.getFirstHeader("Retry-After");
        String retryAfterValue = retryAfter == null ? null : retryAfter.getValue();
        if (body.length > maxBytes) {
            // Without this, the client would read the rest of the body in order to reuse the connection.
            request.cancel();
            throw new TooLargeException(maxBytes, new Response(response.getCode(), new byte[0], retryAfterValue));
        }
        return new Response(response.getCode(), body, retryAfterValue);
    }
}

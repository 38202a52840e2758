package io.antiphon.outbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import io.antiphon.testing.ThreadGate;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class OutboundHttpClientTest {

    private static final OutboundHttpClient.Limits ROOMY = new OutboundHttpClient.Limits(Duration.ofMinutes(1), 1000);

    private final OutboundHttpClient outbound = new OutboundHttpClient(new AddressPolicy(List.of("loopback")));
    private final AtomicInteger calls = new AtomicInteger();
    private final ThreadGate gate = new ThreadGate();
    private HttpServer server;

    @AfterEach
    void stop() {
        gate.open();
        outbound.close();
        server.stop(0);
    }

    @Test
    void forbiddenAddressIsNeverConnectedTo() throws Exception {
        URI uri = serve(exchange -> exchange.sendResponseHeaders(204, -1));

        try (var strict = new OutboundHttpClient(new AddressPolicy(List.of("public")))) {
            assertThatThrownBy(() -> strict.get(uri, ROOMY)).hasMessageContaining("does not allow calls to 127.0.0.1");
        }
        assertThat(calls).hasValue(0);
    }

    @Test
    void redirectIsNotFollowed() throws Exception {
        URI uri = serve(exchange -> {
            exchange.getResponseHeaders().add("Location", "/elsewhere");
            exchange.sendResponseHeaders(302, -1);
        });

        assertThat(outbound.get(uri, ROOMY).status()).isEqualTo(302);
        assertThat(calls).hasValue(1);
    }

    @Test
    void responseThatStartsButNeverEndsTimesOut() throws Exception {
        URI uri = serve(exchange -> {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().flush();
            gate.pass();
        });

        assertThatThrownBy(() -> outbound.get(uri, new OutboundHttpClient.Limits(Duration.ofMillis(200), 1000)))
                .isInstanceOf(SocketTimeoutException.class);
    }

    @Test
    void endlessResponseIsCutOffAtTheLimit() throws Exception {
        URI uri = serve(exchange -> {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(new byte[20_000]);
            exchange.getResponseBody().flush();
            gate.pass();
        });

        assertThatThrownBy(() -> outbound.get(uri, ROOMY)).isInstanceOf(OutboundHttpClient.TooLargeException.class);
    }

    private URI serve(HttpHandler handler) throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            calls.incrementAndGet();
            try (exchange) {
                handler.handle(exchange);
            }
        });
        server.start();
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");
    }
}

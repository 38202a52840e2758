package io.antiphon.lambda;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Records the calls that reach the platform, and gives each the least answer that its client accepts. */
final class FakePlatformServer implements AutoCloseable {

    record Call(String line, Headers headers, String body) {
        String header(String name) {
            return headers.getFirst(name);
        }
    }

    final List<Call> calls = new CopyOnWriteArrayList<>();
    private final HttpServer server;

    FakePlatformServer() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0, "/", this::answer);
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/alexa";
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            var call = new Call(
                    exchange.getRequestMethod() + " " + exchange.getRequestURI(),
                    exchange.getRequestHeaders(),
                    new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            calls.add(call);
            byte[] body = bodyFor(call).getBytes(UTF_8);
            exchange.sendResponseHeaders(200, body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
        }
    }

    private static String bodyFor(Call call) {
        String operation = call.header("X-Amz-Target");
        if (operation == null) {
            return call.line().startsWith("PUT") ? "" : "from the platform";
        }
        return operation.endsWith("GetItem") ? """
                {"Item": {"attributes": {"M": {"jars": {"N": "3"}}}}}""" : "{}";
    }

    @Override
    public void close() {
        server.stop(0);
    }
}

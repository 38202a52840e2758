package io.antiphon.lambda;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** The host's HTTP server. On shutdown it finishes the requests in flight, and then exits with 0. */
final class HostHttpServer {

    private HostHttpServer() {}

    /** Returns the URL that is served. */
    static String start(String host, int port, HttpHandler endpoint, Duration timeToStop) {
        System.setProperty("sun.net.httpserver.nodelay", "true");
        // Clients close idle connections sooner than this, so a POST never uses a connection that the server is just
        // closing.
        System.setProperty("sun.net.httpserver.idleInterval", "120");
        HttpServer server;
        try {
            server = HttpServer.create(new InetSocketAddress(host, port), 0, "/", endpoint);
        } catch (IOException e) {
            throw new HostStartException("Could not listen on %s:%d (%s). Choose another --port or --host."
                    .formatted(host, port, e.getMessage()));
        }
        ExecutorService requests = Executors.newVirtualThreadPerTaskExecutor();
        server.setExecutor(requests);
        server.start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(requests, timeToStop)));
        return "http://%s:%d"
                .formatted(
                        host.contains(":") ? "[" + host + "]" : host,
                        server.getAddress().getPort());
    }

    /** HttpServer.stop is not used, because on JDK 21 it waits for its whole delay even when it is idle. */
    private static void stop(ExecutorService requests, Duration limit) {
        requests.shutdown();
        try {
            requests.awaitTermination(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        // Without this, a JVM that a signal has stopped exits with that signal's status.
        Runtime.getRuntime().halt(0);
    }
}

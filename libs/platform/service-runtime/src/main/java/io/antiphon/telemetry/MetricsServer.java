package io.antiphon.telemetry;

import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.prometheus.metrics.exporter.httpserver.HTTPServer;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Serves {@code /metrics} on a separate HTTP server, so that the metrics are not reachable through the public port and
 * are available under any load.
 */
final class MetricsServer implements AutoCloseable {
    private final @Nullable HTTPServer server;

    MetricsServer(TelemetryProperties properties, PrometheusMeterRegistry meters) throws IOException {
        TelemetryProperties.Metrics settings = properties.metrics();
        if (settings.port() == null) {
            this.server = null;
            return;
        }
        HTTPServer.Builder builder =
                HTTPServer.builder().port(settings.port()).registry(meters.getPrometheusRegistry());
        this.server = (settings.address() == null ? builder : builder.inetAddress(settings.address())).buildAndStart();
    }

    @Override
    public void close() {
        if (server != null) {
            server.close();
        }
    }
}

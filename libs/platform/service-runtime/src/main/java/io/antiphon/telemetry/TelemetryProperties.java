package io.antiphon.telemetry;

import java.net.InetAddress;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/** The settings for metrics and traces. Both are off by default. */
@ConfigurationProperties("antiphon")
record TelemetryProperties(
        @DefaultValue Metrics metrics, @DefaultValue Traces traces) {

    /**
     * Where the metrics server listens. The port must not be public. Without an address, it listens on all interfaces.
     */
    record Metrics(@Nullable Integer port, @Nullable InetAddress address) {}

    /**
     * Where traces are sent.
     *
     * @param endpoint a URL that accepts OTLP over HTTP, such as {@code http://collector:4318/v1/traces}
     * @param share the fraction of requests that are traced, from 0 to 1
     */
    record Traces(
            @DefaultValue("") String endpoint,
            @DefaultValue("0.01") double share) {}
}

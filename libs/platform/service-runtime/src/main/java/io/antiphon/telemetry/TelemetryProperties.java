package io.antiphon.telemetry;

import java.net.InetAddress;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/** Both are off by default. */
@ConfigurationProperties("antiphon")
record TelemetryProperties(
        @DefaultValue Metrics metrics, @DefaultValue Traces traces) {

    /** The port must not be public. Without an address it is open on all. */
    record Metrics(@Nullable Integer port, @Nullable InetAddress address) {}

    /**
     * @param endpoint takes OTLP over HTTP, as {@code http://collector:4318/v1/traces} does
     * @param share of requests that are traced
     */
    record Traces(
            @DefaultValue("") String endpoint,
            @DefaultValue("0.01") double share) {}
}

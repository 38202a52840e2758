package io.antiphon.telemetry;

import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/** Import this configuration to get a {@code MeterRegistry} and {@link Tracing}. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(TelemetryProperties.class)
@Import(MetricsServer.class)
public class TelemetryConfiguration {

    @Bean
    PrometheusMeterRegistry meters(@Value("${spring.application.name:antiphon}") String service) {
        var meters = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
        meters.config().commonTags("application", service);
        return meters;
    }

    @Bean
    Tracing tracing(TelemetryProperties properties, @Value("${spring.application.name:antiphon}") String service) {
        return new Tracing(properties.traces(), service);
    }
}

package io.antiphon.alerts;

import io.antiphon.alertsapi.AlertLimits;
import io.antiphon.clock.PlatformClock;
import io.antiphon.messaging.MessagingConfiguration;
import java.time.Clock;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;

/** The Spring Boot application of alerts-service. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
@Import(MessagingConfiguration.class)
public class AlertsService {
    public static void main(String[] args) {
        application().run(args);
    }

    public static SpringApplicationBuilder application() {
        return new SpringApplicationBuilder(AlertsService.class).properties("spring.config.name=alerts");
    }

    @Bean
    AlertLimits limits(AlertProperties properties) {
        return properties.toLimits();
    }

    @Bean
    @ConditionalOnMissingBean
    PlatformClock platformClock(Clock real) {
        return real::instant;
    }
}

package io.antiphon.lists;

import io.antiphon.clock.PlatformClock;
import io.antiphon.messaging.MessagingConfiguration;
import io.antiphon.outbound.OutboundConfiguration;
import io.antiphon.secrets.Encryptor;
import io.antiphon.secrets.ReencryptionJob;
import io.antiphon.secrets.SecretsConfiguration;
import java.time.Clock;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The Spring Boot application of lists-service. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
@Import({MessagingConfiguration.class, SecretsConfiguration.class, OutboundConfiguration.class})
public class ListsService {
    public static void main(String[] args) {
        application().run(args);
    }

    public static SpringApplicationBuilder application() {
        return new SpringApplicationBuilder(ListsService.class).properties("spring.config.name=lists");
    }

    @Bean
    @ConditionalOnMissingBean
    PlatformClock platformClock(Clock real) {
        return real::instant;
    }

    @Bean
    ReencryptionJob resealing(JdbcClient jdbc, Encryptor encryptor) {
        return new ReencryptionJob(jdbc, encryptor, "mirrors.credentials");
    }
}

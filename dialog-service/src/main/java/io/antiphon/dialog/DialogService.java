package io.antiphon.dialog;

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

/** The Spring Boot application of dialog-service. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
@Import({MessagingConfiguration.class, SecretsConfiguration.class, OutboundConfiguration.class})
public class DialogService {

    public static void main(String[] args) {
        application().run(args);
    }

    /** The service has a configuration file of its own name, so that it can share a class path with the others. */
    public static SpringApplicationBuilder application() {
        return new SpringApplicationBuilder(DialogService.class).properties("spring.config.name=dialog");
    }

    @Bean
    @ConditionalOnMissingBean
    PlatformClock platformClock(Clock real) {
        return real::instant;
    }

    @Bean
    ReencryptionJob reencryptionJob(JdbcClient jdbc, Encryptor encryptor) {
        return new ReencryptionJob(
                jdbc,
                encryptor,
                "skills.client_secret",
                "skills.previous_secret",
                "skill_versions.package",
                "channel_settings.settings",
                "consents.access_token",
                "consents.refresh_token",
                "addresses.address");
    }
}

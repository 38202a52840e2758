package io.antiphon.gateway;

import io.antiphon.messaging.MessagingConfiguration;
import io.antiphon.outbound.OutboundConfiguration;
import io.antiphon.secrets.SecretsConfiguration;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.annotation.Import;

/** Starts the gateway, the only service that accepts HTTP requests from outside. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
@Import({MessagingConfiguration.class, SecretsConfiguration.class, OutboundConfiguration.class})
public class GatewayService {

    public static void main(String[] args) {
        application().run(args);
    }

    /** The configuration file is named after the service, so that all services can share one class path. */
    public static SpringApplicationBuilder application() {
        return new SpringApplicationBuilder(GatewayService.class).properties("spring.config.name=gateway");
    }
}

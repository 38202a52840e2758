package io.antiphon.gateway;

import io.antiphon.messaging.MessagingConfiguration;
import io.antiphon.outbound.OutboundConfiguration;
import io.antiphon.secrets.SecretsConfiguration;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.annotation.Import;

@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
@Import({MessagingConfiguration.class, SecretsConfiguration.class, OutboundConfiguration.class})
public class GatewayService {

    public static void main(String[] args) {
        application().run(args);
    }

    /** The service has a configuration file of its own name, so that it can share a class path with the others. */
    public static SpringApplicationBuilder application() {
        return new SpringApplicationBuilder(GatewayService.class).properties("spring.config.name=gateway");
    }
}

package io.antiphon.messaging;

import io.antiphon.testing.SettableClock;
import io.antiphon.testing.TestServers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.springframework.boot.Banner;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/**
 * Starts instances of the {@link Bank} service and of a calling service, with topics and schemas that no other test
 * class uses.
 */
final class Installation implements AutoCloseable {

    static final Duration TIMEOUT = Duration.ofSeconds(60);

    final String namespace = "t" + UUID.randomUUID().toString().substring(0, 8);
    final SettableClock bankClock = new SettableClock();
    private final List<ConfigurableApplicationContext> instances = new ArrayList<>();

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    @Import(MessagingConfiguration.class)
    static class Service {}

    ConfigurableApplicationContext startBank(String... properties) {
        return start(
                "bank",
                new SpringApplicationBuilder(Service.class, Bank.class)
                        .properties(properties)
                        .initializers(context -> context.getBeanFactory().registerSingleton("bankClock", bankClock)));
    }

    RequestSender startCaller() {
        return start("front", new SpringApplicationBuilder(Service.class)).getBean(RequestSender.class);
    }

    static String newAccountId() {
        return UUID.randomUUID().toString();
    }

    private ConfigurableApplicationContext start(String service, SpringApplicationBuilder application) {
        String schema = namespace + "_" + service;
        var instance = application
                .bannerMode(Banner.Mode.OFF)
                .properties(TestServers.shared().properties())
                .properties(Map.of(
                        "antiphon.messaging.service", service,
                        "antiphon.messaging.namespace", namespace,
                        "antiphon.messaging.partitions", 2,
                        "spring.datasource.hikari.schema", schema,
                        "spring.flyway.schemas", schema,
                        "spring.flyway.locations", "classpath:db/bank"))
                .run();
        instances.add(instance);
        return instance;
    }

    @Override
    public void close() {
        instances.forEach(ConfigurableApplicationContext::close);
    }
}

package io.antiphon.messaging;

import io.antiphon.telemetry.TelemetryConfiguration;
import java.time.Clock;
import org.flywaydb.core.Flyway;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.boot.kafka.autoconfigure.KafkaProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.scheduling.annotation.EnableScheduling;

/** Import this configuration to let a service send and handle messages. */
@Configuration(proxyBeanMethods = false)
@EnableScheduling
@EnableConfigurationProperties({MessagingProperties.class, KafkaProperties.class})
@Import({
    RequestProcessor.class,
    KafkaClients.class,
    CommitBatcher.class,
    ErasureLog.class,
    FactListener.class,
    MessagingCleanupJob.class,
    Outbox.class,
    OutboxRelay.class,
    ReceiptRepository.class,
    ReplyListener.class,
    RequestListener.class,
    RequestSender.class,
    FactProcessor.class,
    ChangeSignals.class,
    TelemetryConfiguration.class,
    TransactionRunner.class
})
public class MessagingConfiguration {

    /** The real-time clock, which is used for deadlines, tokens and signatures. */
    @Bean
    @ConditionalOnMissingBean
    Clock clock() {
        return Clock.systemUTC();
    }

    @Bean
    HandlerRegistry handlers(ListableBeanFactory beans, MessagingProperties properties) {
        return new HandlerRegistry(beans, properties.service());
    }

    /**
     * Migrates the service's tables and then the messaging tables. The messaging tables are in the service's schema so
     * that they share its transactions, but they have their own Flyway history.
     */
    @Bean
    FlywayMigrationStrategy serviceThenMessaging() {
        return service -> {
            service.migrate();
            Flyway.configure()
                    .configuration(service.getConfiguration())
                    .locations("classpath:db/messaging")
                    .table("messaging_schema_history")
                    .baselineOnMigrate(true)
                    .baselineVersion("0")
                    .load()
                    .migrate();
        };
    }
}

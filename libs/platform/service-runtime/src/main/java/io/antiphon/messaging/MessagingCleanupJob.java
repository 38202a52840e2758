package io.antiphon.messaging;

import java.time.Clock;
import java.util.concurrent.TimeUnit;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;

/** Deletes the expired rows of the messaging library's own tables once a minute. */
final class MessagingCleanupJob {

    private final JdbcClient jdbc;
    private final Clock clock;

    MessagingCleanupJob(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    @Scheduled(initialDelay = 1, fixedDelay = 1, timeUnit = TimeUnit.MINUTES)
    void deleteExpired() {
        ExpiredRowDeleter.delete(jdbc, clock.instant(), "receipts", "dead_letters", "erasures");
    }
}

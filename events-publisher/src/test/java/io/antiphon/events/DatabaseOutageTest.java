package io.antiphon.events;

import static io.antiphon.events.EventsTestSkill.SERVICE;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.antiphon.messaging.FailureClassifier;
import io.antiphon.messaging.TransactionRunner;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

class DatabaseOutageTest {

    /** The service's transactions belong to JPA, which reports a failed rollback differently from plain JDBC. */
    @Test
    void connectionThatIsLostInATransactionCountsAsAnOutage() {
        JdbcClient jdbc = SERVICE.bean(JdbcClient.class);

        assertThatThrownBy(() -> SERVICE.bean(TransactionRunner.class)
                        .run(() -> jdbc.sql("select pg_terminate_backend(pg_backend_pid())")
                                .query()
                                .singleRow()))
                .matches(FailureClassifier::isOutage, "is an outage");
    }
}

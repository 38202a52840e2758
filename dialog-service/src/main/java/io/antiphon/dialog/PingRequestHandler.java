package io.antiphon.dialog;

import io.antiphon.messages.Done;
import io.antiphon.messages.dialog.Ping;
import io.antiphon.messaging.Handles;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Answers the gateway's health check, and thereby shows that both Kafka and the database work. */
@Component
class PingRequestHandler {

    private final JdbcClient jdbc;

    PingRequestHandler(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Handles
    Done answer(Ping ping) {
        jdbc.sql("select 1").query(Integer.class).single();
        return Done.DONE;
    }
}

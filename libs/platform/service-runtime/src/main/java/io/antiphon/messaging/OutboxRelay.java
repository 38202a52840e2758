package io.antiphon.messaging;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Moves the outbox to Kafka. A row is deleted only once Kafka has it, so a crash can repeat a fact but not lose one. */
final class OutboxRelay extends BackgroundWorker {

    private static final Logger LOG = LoggerFactory.getLogger(OutboxRelay.class);
    private static final int BATCH = 200;

    private final KafkaClients kafkaClients;
    private final JdbcClient jdbc;
    private final CommitBatcher commits;
    private final String service;

    private record Row(long id, ProducerRecord<String, byte[]> record) {}

    OutboxRelay(
            Outbox outbox,
            KafkaClients kafkaClients,
            JdbcClient jdbc,
            CommitBatcher commits,
            MessagingProperties properties,
            MeterRegistry meters) {
        super(properties.service() + "-outbox", outbox.wakeUps());
        this.kafkaClients = kafkaClients;
        this.jdbc = jdbc;
        this.commits = commits;
        this.service = properties.service();
        Gauge.builder(
                        "antiphon.outbox.age",
                        () -> jdbc.sql("select extract(epoch from now() - created_at) from outbox order by id limit 1")
                                .query(Double.class)
                                .optional()
                                .orElse(0.0))
                .description("Of the oldest fact that Kafka does not have yet")
                .baseUnit("seconds")
                .register(meters);
    }

    /** Stops after the listeners, whose last work it still has to send. */
    @Override
    public int getPhase() {
        return -1;
    }

    /** Looking again finds what a dead instance left behind. */
    @Override
    protected Duration idleDelay() {
        return Duration.ofSeconds(1);
    }

    @Override
    protected boolean step() {
        try {
            return commits.inOwnTransaction(this::relayBatch) == BATCH;
        } catch (RuntimeException e) {
            LOG.warn("Cannot send facts now. They stay in the outbox and will be tried again: {}", e.toString());
            return false;
        }
    }

    private int relayBatch() {
        // Two instances that relayed at once would mix up the order.
        if (!jdbc.sql("select pg_try_advisory_xact_lock('outbox'::regclass::oid::bigint)")
                .query(Boolean.class)
                .single()) {
            return 0;
        }
        List<Row> rows = jdbc.sql("select id, dead_letter, key, envelope, body from outbox order by id limit " + BATCH)
                .query((row, n) -> read(row))
                .list();
        if (!rows.isEmpty()) {
            send(rows);
            jdbc.sql("delete from outbox where id = any (?)")
                    .param(rows.stream().mapToLong(Row::id).toArray())
                    .update();
        }
        return rows.size();
    }

    private Row read(ResultSet row) throws SQLException {
        String topic = row.getBoolean("dead_letter")
                ? kafkaClients.topics().deadLetters()
                : kafkaClients.topics().factsOf(service);
        return new Row(
                row.getLong("id"),
                WireFormat.record(topic, null, row.getString("key"), row.getBytes("envelope"), row.getBytes("body")));
    }

    /** A fact is sent only once the one before it with the same key has arrived, so no failure can reorder them. */
    private void send(List<Row> rows) {
        var latest = new HashMap<String, Future<?>>();
        for (Row row : rows) {
            Future<?> before = latest.get(row.record().key());
            if (before != null) {
                await(before);
            }
            latest.put(row.record().key(), kafkaClients.send(row.record()));
        }
        latest.values().forEach(OutboxRelay::await);
    }

    private static void await(Future<?> sending) {
        try {
            sending.get();
        } catch (ExecutionException e) {
            throw new IllegalStateException("Kafka did not take a fact: " + e.getCause(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while sending facts", e);
        }
    }
}

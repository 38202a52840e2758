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

/**
 * Sends the outbox's rows to Kafka. A row is deleted only after Kafka acknowledges it, so a crash can duplicate a fact
 * but cannot lose it.
 */
final class OutboxRelay extends BackgroundWorker {

    private static final Logger LOG = LoggerFactory.getLogger(OutboxRelay.class);
    private static final int BATCH_SIZE = 200;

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
                .description("Age of the oldest fact that has not been sent to Kafka")
                .baseUnit("seconds")
                .register(meters);
    }

    /** The relay stops after the Kafka listeners, so that it can send the facts of their last handlers. */
    @Override
    public int getPhase() {
        return -1;
    }

    /** Polling finds the rows that a crashed instance did not send. */
    @Override
    protected Duration idleDelay() {
        return Duration.ofSeconds(1);
    }

    @Override
    protected boolean step() {
        try {
            return commits.inOwnTransaction(this::relayBatch) == BATCH_SIZE;
        } catch (RuntimeException e) {
            LOG.warn("Cannot send facts now. They stay in the outbox and will be retried: {}", e.toString());
            return false;
        }
    }

    private int relayBatch() {
        // Only one instance may send at a time, or the facts could be reordered.
        if (!jdbc.sql("select pg_try_advisory_xact_lock('outbox'::regclass::oid::bigint)")
                .query(Boolean.class)
                .single()) {
            return 0;
        }
        List<Row> rows = jdbc.sql(
                        "select id, dead_letter, key, envelope, body from outbox order by id limit " + BATCH_SIZE)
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

    /**
     * Sends a fact only after Kafka has acknowledged the previous fact with the same key, so that a failure cannot
     * reorder them.
     */
    private void send(List<Row> rows) {
        var lastSendByKey = new HashMap<String, Future<?>>();
        for (Row row : rows) {
            Future<?> previous = lastSendByKey.get(row.record().key());
            if (previous != null) {
                await(previous);
            }
            lastSendByKey.put(row.record().key(), kafkaClients.send(row.record()));
        }
        lastSendByKey.values().forEach(OutboxRelay::await);
    }

    private static void await(Future<?> sending) {
        try {
            sending.get();
        } catch (ExecutionException e) {
            throw new IllegalStateException("Kafka did not accept a fact: " + e.getCause(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while sending facts", e);
        }
    }
}

package io.antiphon.messaging;

import io.antiphon.messages.DataSubject;
import java.sql.Timestamp;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Stores a receipt for each handled command or fact. A receipt commits together with the handler's writes, so a
 * repeated message is detected and has no second effect. A command's receipt also holds its response.
 */
final class ReceiptRepository {

    private final JdbcClient jdbc;
    private final Clock clock;
    private final Duration answerRetention;
    private final BatchedQuery<Key, byte[]> responses;

    record Key(DataSubject subject, String id) {}

    ReceiptRepository(JdbcClient jdbc, Clock clock, MessagingProperties properties) {
        this.jdbc = jdbc;
        this.clock = clock;
        this.responses = new BatchedQuery<>(
                jdbc,
                "select answer from receipts where subject = key1 and id = key2",
                List.of(key -> key.subject().path(), Key::id),
                (key, row) -> row.getBytes("answer"));
        this.answerRetention = properties.answerRetention();
    }

    Optional<byte[]> findResponse(Key key) {
        return responses.read(key);
    }

    /**
     * For a repeated request, this insert violates the primary key, which is handled as a concurrent update. That is
     * cheaper for all other requests than checking for a conflict first.
     */
    SqlWrite insertForRequest(Key key, byte[] response) {
        return SqlWrite.plain(
                "insert into receipts (subject, id, answer, expires_at) values (?, ?, ?, ?)",
                key.subject().path(),
                key.id(),
                response,
                Timestamp.from(clock.instant().plus(answerRetention)));
    }

    /** Returns whether the fact was already handled, or its subject was erased after the fact happened. */
    boolean isHandledOrErased(WireFormat.FactEnvelope fact) {
        return jdbc.sql("select exists (select from receipts where subject = ? and id = ?) or erased_since(?, ?)")
                .params(
                        fact.subject().path(),
                        fact.id().toString(),
                        fact.subject().pathAndAncestors(),
                        Timestamp.from(fact.occurredAt()))
                .query(Boolean.class)
                .single();
    }

    /** This guarded insert fails the commit if the fact was handled, or its subject was erased, in the meantime. */
    SqlWrite insertForFact(WireFormat.FactEnvelope fact) {
        return SqlWrite.guarded(
                """
                insert into receipts (subject, id, answer, expires_at)
                select ?, ?, '', ? where not erased_since(?, ?)
                on conflict do nothing""",
                fact.subject().path(),
                fact.id().toString(),
                Timestamp.from(clock.instant().plus(KafkaTopics.FACT_RETENTION.multipliedBy(2))),
                fact.subject().pathAndAncestors(),
                Timestamp.from(fact.occurredAt()));
    }
}

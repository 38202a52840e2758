package io.antiphon.messaging;

import io.antiphon.messages.DataSubject;
import java.sql.Timestamp;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The record of what has been handled. It commits with the work, which is what makes a repeat harmless. */
final class ReceiptRepository {

    private final JdbcClient jdbc;
    private final Clock clock;
    private final Duration answerRetention;
    private final BatchedQuery<Key, byte[]> answers;

    record Key(DataSubject subject, String id) {}

    ReceiptRepository(JdbcClient jdbc, Clock clock, MessagingProperties properties) {
        this.jdbc = jdbc;
        this.clock = clock;
        this.answers = new BatchedQuery<>(
                jdbc,
                "select answer from receipts where subject = key1 and id = key2",
                List.of(key -> key.subject().path(), Key::id),
                (key, row) -> row.getBytes("answer"));
        this.answerRetention = properties.answerRetention();
    }

    Optional<byte[]> findAnswer(Key key) {
        return answers.read(key);
    }

    /** A repeat breaks the key, which is a lost race. That is cheaper for all others than looking for a conflict first. */
    SqlWrite insertForRequest(Key key, byte[] answer) {
        return SqlWrite.plain(
                "insert into receipts (subject, id, answer, expires_at) values (?, ?, ?, ?)",
                key.subject().path(),
                key.id(),
                answer,
                Timestamp.from(clock.instant().plus(answerRetention)));
    }

    /** Whether the fact was handled before, or concerns someone who has been erased since it happened. */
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

    /** Changes no row if the fact is settled by now. */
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

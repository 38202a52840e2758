package io.antiphon.messaging;

import io.antiphon.messages.Subject;
import java.sql.Timestamp;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The record of what has been handled. It commits with the work, which is what makes a repeat harmless. */
final class Receipts {

    private final JdbcClient jdbc;
    private final Clock clock;
    private final Duration answerRetention;
    private final SharedReads<Name, byte[]> answers;

    record Name(Subject subject, String id) {}

    Receipts(JdbcClient jdbc, Clock clock, MessagingProperties properties) {
        this.jdbc = jdbc;
        this.clock = clock;
        this.answers = new SharedReads<>(
                jdbc,
                "select answer from receipts where subject = key1 and id = key2",
                List.of(name -> name.subject().path(), Name::id),
                (name, row) -> row.getBytes("answer"));
        this.answerRetention = properties.answerRetention();
    }

    Optional<byte[]> answer(Name name) {
        return answers.read(name);
    }

    /** A repeat breaks the key, which is a lost race. That is cheaper for all others than looking for a conflict first. */
    Write ofAnswer(Name name, byte[] answer) {
        return Write.plain(
                "insert into receipts (subject, id, answer, expires_at) values (?, ?, ?, ?)",
                name.subject().path(),
                name.id(),
                answer,
                Timestamp.from(clock.instant().plus(answerRetention)));
    }

    /** Whether the fact was handled before, or concerns someone who has been erased since it happened. */
    boolean isSettled(Wire.FactEnvelope fact) {
        return jdbc.sql("select exists (select from receipts where subject = ? and id = ?) or erased_since(?, ?)")
                .params(
                        fact.subject().path(),
                        fact.id().toString(),
                        fact.subject().lineage(),
                        Timestamp.from(fact.occurredAt()))
                .query(Boolean.class)
                .single();
    }

    /** Changes no row if the fact is settled by now. */
    Write ofFact(Wire.FactEnvelope fact) {
        return Write.guarded(
                """
                insert into receipts (subject, id, answer, expires_at)
                select ?, ?, '', ? where not erased_since(?, ?)
                on conflict do nothing""",
                fact.subject().path(),
                fact.id().toString(),
                Timestamp.from(clock.instant().plus(Topics.FACT_RETENTION.multipliedBy(2))),
                fact.subject().lineage(),
                Timestamp.from(fact.occurredAt()));
    }
}

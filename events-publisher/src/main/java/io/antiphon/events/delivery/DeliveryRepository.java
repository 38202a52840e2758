package io.antiphon.events.delivery;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.clock.PlatformClock;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.events.DeliveryView;
import io.antiphon.messaging.ColumnValues;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** The table of deliveries. */
@Component
public class DeliveryRepository {

    private final JdbcClient jdbc;
    private final MeterRegistry meters;
    private final JdbcTemplate batches;
    private final DeliveryProperties properties;
    private final PlatformClock clock;
    private final Clock realClock;
    private final ObjectProvider<DeliveryWorker> dispatcher;

    DeliveryRepository(
            JdbcClient jdbc,
            JdbcTemplate batches,
            DeliveryProperties properties,
            PlatformClock clock,
            Clock real,
            ObjectProvider<DeliveryWorker> dispatcher,
            MeterRegistry meters) {
        this.meters = meters;
        // From zero, so that the first failure shows as an increase.
        Stream.of(DeliveryView.Kind.values()).forEach(kind -> finishedCounter(kind, DeliveryView.State.FAILED));
        this.jdbc = jdbc;
        this.batches = batches;
        this.properties = properties;
        this.clock = clock;
        this.realClock = real;
        this.dispatcher = dispatcher;
    }

    /** In the caller's transaction. An erasure from after {@code causedAt}, a real time, takes them with it. */
    public void enqueue(List<OutgoingMessage> parcels, Instant causedAt) {
        insert(parcels, causedAt, false);
    }

    /** For a parcel about a user who has been erased: nothing of it stays once it has an outcome. */
    public void enqueueWithoutHistory(OutgoingMessage outgoingMessage) {
        insert(List.of(outgoingMessage), realClock.instant(), true);
    }

    public void deleteByReceiver(String partnerId, DeliveryView.Kind kind, String receiver) {
        jdbc.sql("delete from deliveries where partner_id = ? and kind = ? and receiver = ?")
                .params(partnerId, kind.name(), receiver)
                .update();
    }

    void recordResult(PendingDelivery delivery, DeliveryResult deliveryResult, Instant triedAt) {
        switch (deliveryResult) {
            case DeliveryResult.NoReceiver noReceiver ->
                jdbc.sql("delete from deliveries where id = ?")
                        .param(delivery.id())
                        .update();
            case DeliveryResult.Delivered delivered ->
                finish(delivery, DeliveryView.State.DELIVERED, new DeliveryView.Try(triedAt, null));
            case DeliveryResult.Rejected(String why) ->
                finish(delivery, DeliveryView.State.FAILED, new DeliveryView.Try(triedAt, why));
            case DeliveryResult.RetryLater(String why, Duration pause) -> {
                Instant next = Collections.max(
                        List.of(clock.now().plus(pause), triedAt.plus(properties.delayAfter(delivery.failures() + 1))));
                var failure = new DeliveryView.Try(triedAt, why);
                if (next.isAfter(delivery.giveUpAt())) {
                    finish(delivery, DeliveryView.State.FAILED, failure);
                } else {
                    jdbc.sql(
                                    "update deliveries set failures = failures + 1, tries = tries || ?::jsonb, due_at = ?, leased_until = null where id = ? and state = 'PENDING'")
                            .params(toJson(failure), Timestamp.from(next), delivery.id())
                            .update();
                }
            }
        }
    }

    /** Gives whether it had failed. */
    boolean replay(String partnerId, UUID id) {
        dispatcher.getObject().wake();
        Instant now = clock.now();
        return jdbc.sql(
                                "update deliveries set state = 'PENDING', failures = 0, due_at = ?, give_up_at = ?, expires_at = null where partner_id = ? and id = ? and state = 'FAILED'")
                        .params(Timestamp.from(now), Timestamp.from(now.plus(properties.patience())), partnerId, id)
                        .update()
                > 0;
    }

    static OutgoingMessage readMessage(ResultSet row) throws SQLException {
        String userId = row.getString("user_id");
        return new OutgoingMessage(
                SkillRef.ofPath(row.getString("skill")),
                userId.isEmpty() ? null : userId,
                DeliveryView.Kind.valueOf(row.getString("kind")),
                row.getString("receiver"),
                row.getString("type"),
                JsonMapper.shared().readTree(row.getString("payload")),
                null);
    }

    private void insert(List<OutgoingMessage> parcels, Instant causedAt, boolean traceless) {
        if (parcels.isEmpty()) {
            return;
        }
        Instant now = clock.now();
        batches.batchUpdate(
                """
                insert into deliveries (partner_id, skill, user_id, kind, receiver, queue, type, payload, traceless, due_at, give_up_at, created_at)
                values (?, ?, ?, ?, ?, ?, ?, ?::json, ?, ?, ?, ?)""",
                parcels.stream()
                        .map(outgoingMessage -> new Object[] {
                            outgoingMessage.skill().partnerId(),
                            outgoingMessage.skill().path(),
                            requireNonNullElse(outgoingMessage.userId(), ""),
                            outgoingMessage.kind().name(),
                            outgoingMessage.receiver(),
                            outgoingMessage.queueName(),
                            outgoingMessage.type(),
                            ColumnValues.json(outgoingMessage.payload()),
                            traceless,
                            Timestamp.from(now),
                            Timestamp.from(
                                    requireNonNullElse(outgoingMessage.expiresAt(), now.plus(properties.patience()))),
                            Timestamp.from(causedAt)
                        })
                        .toList());
        dispatcher.getObject().wake();
    }

    private Counter finishedCounter(DeliveryView.Kind kind, DeliveryView.State state) {
        return meters.counter("antiphon.deliveries", "kind", kind.name(), "state", state.name());
    }

    private void finish(PendingDelivery delivery, DeliveryView.State state, DeliveryView.Try last) {
        finishedCounter(delivery.message().kind(), state).increment();
        jdbc.sql("""
                with gone as (delete from deliveries where id = :id and traceless)
                update deliveries set state = :state, tries = tries || :last::jsonb, leased_until = null, expires_at = :expiry where id = :id and not traceless""")
                .param("id", delivery.id())
                .param("state", state.name())
                .param("last", toJson(last))
                .param("expiry", Timestamp.from(clock.now().plus(properties.retention())))
                .update();
    }

    /** An error may quote what a receiver answered, and jsonb takes no control characters or broken Unicode. */
    private static String toJson(DeliveryView.Try tried) {
        String error = tried.error() == null
                ? null
                : ColumnValues.text(
                        tried.error().substring(0, Math.min(tried.error().length(), 500)));
        return JsonMapper.shared().writeValueAsString(List.of(new DeliveryView.Try(tried.time(), error)));
    }
}

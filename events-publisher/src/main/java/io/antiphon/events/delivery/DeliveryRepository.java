package io.antiphon.events.delivery;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.clock.PlatformClock;
import io.antiphon.messages.HouseholdRef;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.IdentityLinked;
import io.antiphon.messages.events.DeliveryDetails;
import io.antiphon.messages.events.ListDeliveries;
import io.antiphon.messaging.PostgresTextCodec;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** Stores deliveries with the history of their attempts. {@link DeliveryClaimRepository} selects the due ones. */
@Component
public class DeliveryRepository {

    private static final TypeReference<List<DeliveryDetails.Try>> TRIES = new TypeReference<>() {};
    private static final Pattern ID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    private static final int MAX_ERROR_LENGTH = 500;

    private final JdbcClient jdbc;
    private final JdbcTemplate batches;
    private final DeliveryProperties properties;
    private final PlatformClock clock;

    DeliveryRepository(JdbcClient jdbc, JdbcTemplate batches, DeliveryProperties properties, PlatformClock clock) {
        this.jdbc = jdbc;
        this.batches = batches;
        this.properties = properties;
        this.clock = clock;
    }

    public void moveToUser(IdentityLinked link) {
        jdbc.sql("update deliveries set user_id = :to where skill = :skill and user_id = :from")
                .params(link.asParameters())
                .update();
    }

    public void deleteByReceiver(String partnerId, DeliveryDetails.Kind kind, String receiver) {
        jdbc.sql("delete from deliveries where partner_id = ? and kind = ? and receiver = ?")
                .params(partnerId, kind.name(), receiver)
                .update();
    }

    /** Keeps newer deliveries, and the event that tells the skill about the erasure. */
    public void deleteByUser(UserRef user, Instant erasedAt) {
        jdbc.sql("delete from deliveries where skill = ? and user_id = ? and created_at <= ? and not traceless")
                .params(user.skill().path(), user.userId(), Timestamp.from(erasedAt))
                .update();
    }

    /** Keeps newer deliveries. {@link OutgoingMessage} says how a household is stored. */
    public void deleteByHousehold(HouseholdRef household, Instant erasedAt) {
        jdbc.sql("delete from deliveries where skill = ? and user_id = ? and created_at <= ?")
                .params(
                        new SkillRef(household.partnerId(), "").path(),
                        household.householdId(),
                        Timestamp.from(erasedAt))
                .update();
    }

    void insert(List<OutgoingMessage> messages, Instant causedAt, boolean withoutHistory) {
        Instant now = clock.now();
        batches.batchUpdate(
                """
                insert into deliveries (partner_id, skill, user_id, kind, receiver, queue, type, payload, traceless, due_at, give_up_at, created_at)
                values (?, ?, ?, ?, ?, ?, ?, ?::json, ?, ?, ?, ?)""",
                messages.stream()
                        .map(message -> new Object[] {
                            message.skill().partnerId(),
                            message.skill().path(),
                            requireNonNullElse(message.userId(), ""),
                            message.kind().name(),
                            message.receiver(),
                            message.queueName(),
                            message.type(),
                            PostgresTextCodec.json(message.payload()),
                            withoutHistory,
                            Timestamp.from(now),
                            Timestamp.from(requireNonNullElse(message.expiresAt(), now.plus(properties.patience()))),
                            Timestamp.from(causedAt)
                        })
                        .toList());
    }

    void scheduleRetry(PendingDelivery delivery, DeliveryDetails.Try failure, Instant next) {
        jdbc.sql(
                        "update deliveries set failures = failures + 1, tries = tries || ?::jsonb, due_at = ?, leased_until = null where id = ? and state = 'PENDING'")
                .params(toJson(failure), Timestamp.from(next), delivery.id())
                .update();
    }

    /** Stores the final state, or deletes a delivery that must leave no history. */
    void finish(PendingDelivery delivery, DeliveryDetails.State state, DeliveryDetails.Try last) {
        jdbc.sql("""
                with gone as (delete from deliveries where id = :id and traceless)
                update deliveries set state = :state, tries = tries || :last::jsonb, leased_until = null, expires_at = :expiry
                where id = :id and not traceless""")
                .param("id", delivery.id())
                .param("state", state.name())
                .param("last", toJson(last))
                .param("expiry", Timestamp.from(clock.now().plus(properties.retention())))
                .update();
    }

    /** Returns whether the delivery had failed. */
    boolean restartFailed(String partnerId, UUID id) {
        Instant now = clock.now();
        int changed = jdbc.sql(
                        "update deliveries set state = 'PENDING', failures = 0, due_at = ?, give_up_at = ?, expires_at = null where partner_id = ? and id = ? and state = 'FAILED'")
                .params(Timestamp.from(now), Timestamp.from(now.plus(properties.patience())), partnerId, id)
                .update();
        return changed > 0;
    }

    void delete(PendingDelivery delivery) {
        jdbc.sql("delete from deliveries where id = ?").param(delivery.id()).update();
    }

    Optional<DeliveryDetails> find(String partnerId, String id) {
        if (!ID.matcher(id).matches()) {
            return Optional.empty();
        }
        return jdbc.sql("select * from deliveries where partner_id = ? and id = ?::uuid")
                .params(partnerId, id)
                .query((row, n) -> readView(row))
                .optional();
    }

    ListDeliveries.Page findPage(ListDeliveries request) {
        var conditions = new LinkedHashMap<String, Object>();
        conditions.put("partner_id = ?", request.partnerId());
        if (request.skillId() != null) {
            conditions.put("skill = ?", new SkillRef(request.partnerId(), request.skillId()).path());
        }
        if (request.userId() != null) {
            conditions.put("user_id = ?", request.userId());
        }
        if (request.state() != null) {
            conditions.put("state = ?", request.state().name());
        }
        if (request.before() != null) {
            conditions.put("pk < ?", request.before());
        }
        // One extra row shows whether there is a next page.
        List<Map.Entry<Long, DeliveryDetails>> rows = jdbc.sql(
                        "select * from deliveries where " + String.join(" and ", conditions.keySet())
                                + " order by pk desc limit " + (request.limit() + 1))
                .params(List.copyOf(conditions.values()))
                .query((row, n) -> Map.entry(row.getLong("pk"), readView(row)))
                .list();
        return new ListDeliveries.Page(
                rows.stream().limit(request.limit()).map(Map.Entry::getValue).toList(),
                rows.size() > request.limit() ? rows.get(request.limit() - 1).getKey() : null);
    }

    static OutgoingMessage readMessage(ResultSet row) throws SQLException {
        String userId = row.getString("user_id");
        return new OutgoingMessage(
                SkillRef.ofPath(row.getString("skill")),
                userId.isEmpty() ? null : userId,
                DeliveryDetails.Kind.valueOf(row.getString("kind")),
                row.getString("receiver"),
                row.getString("type"),
                JsonMapper.shared().readTree(row.getString("payload")),
                null);
    }

    private static DeliveryDetails readView(ResultSet row) throws SQLException {
        OutgoingMessage message = readMessage(row);
        boolean aboutHousehold = message.skill().skillId().isEmpty();
        var state = DeliveryDetails.State.valueOf(row.getString("state"));
        return new DeliveryDetails(
                row.getString("id"),
                message.kind(),
                message.receiver(),
                aboutHousehold ? null : message.skill().skillId(),
                aboutHousehold ? null : message.userId(),
                message.type(),
                message.payload(),
                state,
                row.getTimestamp("created_at").toInstant(),
                state == DeliveryDetails.State.PENDING
                        ? row.getTimestamp("due_at").toInstant()
                        : null,
                JsonMapper.shared().readValue(row.getString("tries"), TRIES));
    }

    /** Cleans the error, which may quote the receiver's response: jsonb rejects NUL and broken Unicode. */
    private static String toJson(DeliveryDetails.Try attempt) {
        String error = attempt.error();
        if (error != null) {
            error = PostgresTextCodec.text(error.substring(0, Math.min(error.length(), MAX_ERROR_LENGTH)));
        }
        return JsonMapper.shared().writeValueAsString(List.of(new DeliveryDetails.Try(attempt.time(), error)));
    }
}

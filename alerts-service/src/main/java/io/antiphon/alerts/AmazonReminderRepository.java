package io.antiphon.alerts;

import io.antiphon.alertsapi.AlertLimits;
import io.antiphon.clock.PlatformClock;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.AmazonReminderStateReported;
import io.antiphon.messages.dialog.IdentityLinked;
import io.antiphon.messaging.PostgresTextCodec;
import io.antiphon.messaging.UnitOfWork;
import java.sql.Timestamp;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Stores our copy of the reminders that ring on Amazon's own Alexa devices. The updates may arrive in any order, and
 * the stored result is the same.
 */
@Component
class AmazonReminderRepository {

    /** A deleted reminder's row stays for longer than Amazon retries an event, so a late event cannot restore it. */
    private static final Duration TOMBSTONE_RETENTION = Duration.ofDays(30);

    private static final String INSERT_IF_ABSENT = """
            insert into amazon_reminders (skill, user_id, token, status, status_at, created_at)
            values (?, ?, ?, 'ON', '-infinity', ?) on conflict do nothing""";

    /** A deletion is final. Amazon's times are whole seconds, so within one second COMPLETED counts as the latest. */
    private static final String SET_STATUS = """
            update amazon_reminders set status = ?, status_at = ?, expires_at = ?::timestamptz
            where skill = ? and user_id = ? and token = ? and status <> 'DELETED'
              and (? = 'DELETED' or (status_at, status = 'COMPLETED', status) < (?, ? = 'COMPLETED', ?))""";

    /** Keeps the newest details, and clears those of a deleted reminder. */
    private static final String SET_DETAILS = """
            update amazon_reminders set details = case when status <> 'DELETED' then ?::json end, details_at = ?
            where skill = ? and user_id = ? and token = ? and (status = 'DELETED' or coalesce(details_at < ?, true))""";

    private final JdbcClient jdbc;
    private final AlertLimits limits;
    private final PlatformClock clock;

    AmazonReminderRepository(JdbcClient jdbc, AlertLimits limits, PlatformClock clock) {
        this.jdbc = jdbc;
        this.limits = limits;
        this.clock = clock;
    }

    /** Merges the update into the stored reminder when the work commits. */
    void merge(AmazonReminderStateReported update, UnitOfWork work) {
        String skill = update.user().skill().path();
        String userId = update.user().userId();
        String token = update.alertToken();
        String status = update.status();
        Timestamp seenAt = Timestamp.from(work.sentAt());
        work.write(INSERT_IF_ABSENT, skill, userId, token, seenAt);
        if (status != null) {
            Timestamp time = Timestamp.from(update.time());
            work.write(SET_STATUS, status, time, expiryFor(status), skill, userId, token, status, time, status, status);
        }
        if (update.details() != null || AmazonReminderStateReported.DELETED.equals(status)) {
            work.write(SET_DETAILS, PostgresTextCodec.json(update.details()), seenAt, skill, userId, token, seenAt);
        }
    }

    List<ObjectNode> findAll(UserRef user) {
        return jdbc.sql("""
                select token, status, coalesce(details::text, '{}') from amazon_reminders
                where skill = ? and user_id = ? and status <> 'DELETED' and coalesce(expires_at > ?, true)
                order by created_at, token""")
                .params(user.skill().path(), user.userId(), Timestamp.from(clock.now()))
                .query((row, n) -> JsonNodeFactory.instance
                        .objectNode()
                        .put("alertToken", row.getString(1))
                        .put("status", row.getString(2))
                        .put("atAmazon", true)
                        .setAll(JsonMapper.shared().readValue(row.getString(3), ObjectNode.class)))
                .list();
    }

    void moveToUser(IdentityLinked link) {
        jdbc.sql("""
                with moved as (delete from amazon_reminders where skill = :skill and user_id = :from returning *)
                insert into amazon_reminders select skill, :to, token, status, status_at, details, details_at, created_at, expires_at from moved
                on conflict do nothing""").params(link.asParameters()).update();
    }

    private @Nullable String expiryFor(String status) {
        return switch (status) {
            case "COMPLETED" -> clock.now().plus(limits.retention()).toString();
            case AmazonReminderStateReported.DELETED ->
                clock.now().plus(TOMBSTONE_RETENTION).toString();
            default -> null;
        };
    }
}

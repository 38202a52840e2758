package io.antiphon.alerts;

import io.antiphon.alertsapi.AlertLimits;
import io.antiphon.clock.PlatformClock;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.AmazonReminderSeen;
import io.antiphon.messaging.ColumnValues;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import java.sql.Timestamp;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Our view of the reminders that ring on the real Alexa. It comes out the same in whichever order their news arrives. */
@Component
class AmazonReminderRepository {
    /** Longer than Amazon goes on sending an event. */
    private static final Duration TOMBSTONE_RETENTION = Duration.ofDays(30);

    /** A deletion is final. Amazon's times are whole seconds, and of two in one second the end counts as the later. */
    private static final String SET_STATUS = """
    update amazon_reminders set status = ?, status_at = ?, expires_at = ?::timestamptz
    where skill = ? and user_id = ? and token = ? and status <> 'DELETED'
      and (? = 'DELETED' or (status_at, status = 'COMPLETED', status) < (?, ? = 'COMPLETED', ?))""";

    private final JdbcClient jdbc;
    private final AlertLimits limits;
    private final PlatformClock clock;

    AmazonReminderRepository(JdbcClient jdbc, AlertLimits limits, PlatformClock clock) {
        this.jdbc = jdbc;
        this.limits = limits;
        this.clock = clock;
    }

    @Handles
    void seen(AmazonReminderSeen fact, UnitOfWork work) {
        String skill = fact.user().skill().path();
        String userId = fact.user().userId();
        String token = fact.alertToken();
        String status = fact.status();
        Timestamp heard = Timestamp.from(work.sentAt());
        work.write(
                "insert into amazon_reminders (skill, user_id, token, status, status_at, created_at) values (?, ?, ?, 'ON', '-infinity', ?) on conflict do nothing",
                skill,
                userId,
                token,
                heard);
        if (status != null) {
            Timestamp time = Timestamp.from(fact.time());
            Duration kept = Map.of("COMPLETED", limits.retention(), AmazonReminderSeen.DELETED, TOMBSTONE_RETENTION)
                    .get(status);
            work.write(
                    SET_STATUS,
                    status,
                    time,
                    kept == null ? null : clock.now().plus(kept).toString(),
                    skill,
                    userId,
                    token,
                    status,
                    time,
                    status,
                    status);
        }
        if (fact.details() != null || AmazonReminderSeen.DELETED.equals(status)) {
            work.write("""
    update amazon_reminders set details = case when status <> 'DELETED' then ?::json end, details_at = ?
    where skill = ? and user_id = ? and token = ? and (status = 'DELETED' or coalesce(details_at < ?, true))""", ColumnValues.json(fact.details()), heard, skill, userId, token, heard);
        }
    }

    List<ObjectNode> findAll(UserRef user) {
        return jdbc.sql(
                        "select token, status, coalesce(details::text, '{}') from amazon_reminders where skill = ? and user_id = ? and status <> 'DELETED' and coalesce(expires_at > ?, true) order by created_at, token")
                .params(user.skill().path(), user.userId(), Timestamp.from(clock.now()))
                .query((row, n) -> JsonNodeFactory.instance
                        .objectNode()
                        .put("alertToken", row.getString(1))
                        .put("status", row.getString(2))
                        .put("atAmazon", true)
                        .setAll(JsonMapper.shared().readValue(row.getString(3), ObjectNode.class)))
                .list();
    }
}

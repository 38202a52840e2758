package io.antiphon.events.proactive;

import io.antiphon.clock.PlatformClock;
import io.antiphon.events.inbox.NotificationBatch;
import io.antiphon.events.inbox.UserNotifier;
import io.antiphon.events.skill.EventProperties;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.dialog.ListRecipients;
import io.antiphon.messages.dialog.NotificationRecipient;
import io.antiphon.messages.events.ListMulticasts;
import io.antiphon.messaging.BackgroundWorker;
import io.antiphon.messaging.ColumnValues;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.RequestSender;
import io.antiphon.messaging.TransactionRunner;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/**
 * Takes each multicast to its recipients, a page at a time and in turn with the others. A page's items commit with the
 * place that it has reached, so a crash neither skips nor repeats anyone.
 */
@Component
class MulticastWorker extends BackgroundWorker {

    private static final int ROWS_PER_PAGE = 1_000;
    private static final Duration REQUEST_TIMEOUT = Duration.ofSeconds(5);

    /** After it, another instance takes over a page from one that has died. */
    private static final Duration LEASE = Duration.ofSeconds(10);

    private final JdbcClient jdbc;
    private final RequestSender requests;
    private final TransactionRunner transactions;
    private final UserNotifier notifier;
    private final EventProperties properties;
    private final PlatformClock clock;
    private final Clock realClock;

    private record ClaimedMulticast(long pk, ProactiveEvent event, String lastUserId) {}

    MulticastWorker(
            JdbcClient jdbc,
            RequestSender requests,
            TransactionRunner transactions,
            UserNotifier notifier,
            EventProperties properties,
            PlatformClock clock,
            Clock real) {
        super("multicasts");
        this.jdbc = jdbc;
        this.requests = requests;
        this.transactions = transactions;
        this.notifier = notifier;
        this.properties = properties;
        this.clock = clock;
        this.realClock = real;
    }

    /** In the caller's transaction. */
    void start(ProactiveEvent event) {
        jdbc.sql("insert into multicasts (skill, event, free_at, created_at, expires_at) values (?, ?::json, ?, ?, ?)")
                .params(
                        event.skill().path(),
                        ColumnValues.json(event),
                        Timestamp.from(event.acceptedAt()),
                        Timestamp.from(event.acceptedAt()),
                        Timestamp.from(event.expiresAt()))
                .update();
        wake();
    }

    @Handles
    ListMulticasts.Listed list(ListMulticasts request) {
        return new ListMulticasts.Listed(jdbc.sql(
                        "select event, reached, done from multicasts where skill = ? and expires_at > ? order by pk desc limit 100")
                .params(request.skill().path(), Timestamp.from(clock.now()))
                .query((row, n) -> {
                    ProactiveEvent event = read(row);
                    return new ListMulticasts.Multicast(
                            event.body().referenceId(),
                            event.development(),
                            row.getLong("reached"),
                            row.getBoolean("done"));
                })
                .list());
    }

    @Override
    protected boolean step() {
        Instant now = realClock.instant();
        Optional<ClaimedMulticast> claimed = jdbc.sql("""
                        update multicasts set free_at = ? where pk = (
                            select pk from multicasts where not done and free_at <= ? and expires_at > ? order by free_at limit 1 for update skip locked)
                        returning pk, event, last_user_id""")
                .params(Timestamp.from(now.plus(LEASE)), Timestamp.from(now), Timestamp.from(clock.now()))
                .query((row, n) -> new ClaimedMulticast(row.getLong("pk"), read(row), row.getString("last_user_id")))
                .optional();
        claimed.ifPresent(this::deliverPage);
        return claimed.isPresent();
    }

    private void deliverPage(ClaimedMulticast claimedMulticast) {
        ProactiveEvent event = claimedMulticast.event();
        int size = Math.max(1, ROWS_PER_PAGE / notifier.rowsPerItem(event.skill()));
        NotificationBatch notificationBatch = event.batch(properties.perDay(), realClock.instant());
        List<NotificationRecipient> page;
        try {
            page = requests.send(
                            new ListRecipients(
                                    event.skill(),
                                    event.development(),
                                    claimedMulticast.lastUserId(),
                                    size,
                                    event.acceptedAt()),
                            REQUEST_TIMEOUT)
                    .recipients();
        } catch (ServiceException serviceException) {
            if (serviceException.status() >= 500) {
                throw serviceException;
            }
            // The skill has been removed.
            jdbc.sql("delete from multicasts where pk = ?")
                    .param(claimedMulticast.pk())
                    .update();
            return;
        }
        var proactiveEventRenderer = new ProactiveEventRenderer(event, clock.now(), properties.maxSentence());
        List<UserNotifier.UserNotification> copies = page.stream()
                .map(recipient -> proactiveEventRenderer.renderFor(recipient, event.development()))
                .toList();
        transactions.run(() -> {
            int reached = notifier.notifyUsers(notificationBatch, copies);
            int moved = jdbc.sql(
                            "update multicasts set last_user_id = ?, reached = reached + ?, done = ?, free_at = ? where pk = ? and last_user_id = ? and not done")
                    .params(
                            page.isEmpty()
                                    ? claimedMulticast.lastUserId()
                                    : page.getLast().userId(),
                            reached,
                            page.size() < size,
                            Timestamp.from(realClock.instant()),
                            claimedMulticast.pk(),
                            claimedMulticast.lastUserId())
                    .update();
            if (moved == 0) {
                throw new OptimisticLockingFailureException(
                        "Another instance has taken this page, or the skill has been removed");
            }
            return reached;
        });
    }

    private static ProactiveEvent read(ResultSet row) throws SQLException {
        return JsonMapper.shared().readValue(row.getString("event"), ProactiveEvent.class);
    }
}

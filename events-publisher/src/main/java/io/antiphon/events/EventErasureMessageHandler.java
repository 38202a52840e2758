package io.antiphon.events;

import io.antiphon.clock.PlatformClock;
import io.antiphon.events.inbox.InboxRepository;
import io.antiphon.events.skill.SkillEventQueue;
import io.antiphon.events.webhook.WebhookEventQueue;
import io.antiphon.events.webhook.WebhookEventType;
import io.antiphon.messages.Done;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.HouseholdEnded;
import io.antiphon.messages.dialog.SkillRemoved;
import io.antiphon.messages.dialog.UserErased;
import io.antiphon.messages.events.EraseInboxAndDeliveries;
import io.antiphon.messaging.ErasureLog;
import io.antiphon.messaging.ExpiredRows;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import io.antiphon.messaging.UserRowsEraser;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Erasure, and the end of what has expired. */
@Component
class EventErasureMessageHandler {

    private static final String DELETE_EMPTY_INBOXES =
            "delete from inboxes b where skill = ? and not exists (select from inbox_items i where (i.skill, i.user_id) = (b.skill, b.user_id))";

    private final JdbcClient jdbc;
    private final ErasureLog erasures;
    private final UserRowsEraser userRows;
    private final UserRowsEraser skillRows;
    private final InboxRepository inboxes;
    private final SkillEventQueue skillEvents;
    private final WebhookEventQueue webhooks;
    private final PlatformClock clock;

    EventErasureMessageHandler(
            JdbcClient jdbc,
            ErasureLog erasures,
            InboxRepository inboxes,
            SkillEventQueue skillEvents,
            WebhookEventQueue webhooks,
            PlatformClock clock) {
        this.jdbc = jdbc;
        this.erasures = erasures;
        this.userRows = new UserRowsEraser(jdbc, erasures, List.of("inbox_items", "published_events", "moves"));
        this.skillRows = new UserRowsEraser(
                jdbc, erasures, List.of("multicasts", "inbox_items", "published_events", "deliveries", "moves"));
        this.inboxes = inboxes;
        this.skillEvents = skillEvents;
        this.webhooks = webhooks;
        this.clock = clock;
    }

    @Handles
    Done erase(EraseInboxAndDeliveries request, UnitOfWork work) {
        return work.inTransaction(() -> erase(request.user(), request.identities(), work.sentAt()));
    }

    @Handles
    void onUserErased(UserErased fact, UnitOfWork work) {
        work.inTransaction(() -> {
            if (fact.tellSkill()) {
                skillEvents.enqueueSkillDisabled(fact.user());
            }
            return erase(fact.user(), fact.identities(), work.sentAt());
        });
    }

    @Handles
    void onHouseholdEnded(HouseholdEnded fact, UnitOfWork work) {
        work.inTransaction(() -> {
            erasures.erase(fact.household().subject(), work.sentAt());
            return jdbc.sql("delete from deliveries where skill = ? and user_id = ? and created_at <= ?")
                    .params(
                            new SkillRef(fact.household().partnerId(), "").path(),
                            fact.household().householdId(),
                            Timestamp.from(work.sentAt()))
                    .update();
        });
    }

    /** Only what is from before the removal, as the partner may have published a skill of that id since. */
    @Handles
    void onSkillRemoved(SkillRemoved fact, UnitOfWork work) {
        work.inTransaction(() -> {
            inboxes.lockAgainstInserts(fact.skill());
            skillRows.erase(fact.skill(), fact.removedAt());
            jdbc.sql(DELETE_EMPTY_INBOXES).param(fact.skill().path()).update();
            webhooks.enqueue(
                    WebhookEventType.SKILL_REMOVED,
                    fact.skill(),
                    null,
                    Map.of(),
                    fact.removedAt().plusMillis(1));
            return Done.DONE;
        });
    }

    @Scheduled(initialDelay = 1, fixedDelay = 1, timeUnit = TimeUnit.MINUTES)
    void deleteExpired() {
        ExpiredRows.delete(
                jdbc, clock.now(), "inbox_items", "inboxes", "published_events", "multicasts", "deliveries", "moves");
    }

    /** Only what is from before the given time, as the user may have come back since. */
    private Done erase(UserRef user, List<String> identities, Instant time) {
        SkillRef skill = user.skill();
        inboxes.lockAgainstInserts(skill);
        userRows.erase(user, identities, time);
        for (String userId :
                Stream.concat(Stream.of(user.userId()), identities.stream()).toList()) {
            jdbc.sql("delete from deliveries where skill = ? and user_id = ? and created_at <= ? and not traceless")
                    .params(skill.path(), userId, Timestamp.from(time))
                    .update();
            jdbc.sql(DELETE_EMPTY_INBOXES + " and user_id = ?")
                    .params(skill.path(), userId)
                    .update();
        }
        return Done.DONE;
    }
}

package io.antiphon.events;

import io.antiphon.clock.PlatformClock;
import io.antiphon.events.delivery.DeliveryRepository;
import io.antiphon.events.inbox.InboxRepository;
import io.antiphon.events.skill.SkillEventQueue;
import io.antiphon.events.webhook.WebhookEventQueue;
import io.antiphon.events.webhook.WebhookEventType;
import io.antiphon.messages.Done;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.HouseholdEnded;
import io.antiphon.messages.dialog.SkillRemoved;
import io.antiphon.messages.dialog.UserErased;
import io.antiphon.messages.events.EraseInboxAndDeliveries;
import io.antiphon.messaging.ErasureLog;
import io.antiphon.messaging.ExpiredRowDeleter;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import io.antiphon.messaging.UserRowsEraser;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * Erases inboxes, events and deliveries with their user, household or skill, and deletes expired rows. An erasure
 * removes only the rows that are older than it, because the same user id or skill id may have been used again since the
 * erasure.
 */
@Component
class InboxAndDeliveryErasureHandler {

    private final JdbcClient jdbc;
    private final ErasureLog erasures;
    private final UserRowsEraser userRows;
    private final UserRowsEraser skillRows;
    private final InboxRepository inboxes;
    private final DeliveryRepository deliveries;
    private final SkillEventQueue skillEvents;
    private final WebhookEventQueue webhookEvents;
    private final PlatformClock clock;

    InboxAndDeliveryErasureHandler(
            JdbcClient jdbc,
            ErasureLog erasures,
            InboxRepository inboxes,
            DeliveryRepository deliveries,
            SkillEventQueue skillEvents,
            WebhookEventQueue webhookEvents,
            PlatformClock clock) {
        this.jdbc = jdbc;
        this.erasures = erasures;
        this.userRows = new UserRowsEraser(jdbc, erasures, List.of("inbox_items", "published_events", "moves"));
        this.skillRows = new UserRowsEraser(
                jdbc, erasures, List.of("multicasts", "inbox_items", "published_events", "deliveries", "moves"));
        this.inboxes = inboxes;
        this.deliveries = deliveries;
        this.skillEvents = skillEvents;
        this.webhookEvents = webhookEvents;
        this.clock = clock;
    }

    @Handles
    Done erase(EraseInboxAndDeliveries request, UnitOfWork work) {
        return work.inTransaction(() -> eraseUser(request.user(), request.identities(), work.sentAt()));
    }

    @Handles
    void onUserErased(UserErased fact, UnitOfWork work) {
        work.inTransaction(() -> {
            if (fact.tellSkill()) {
                skillEvents.enqueueSkillDisabled(fact.user());
            }
            return eraseUser(fact.user(), fact.identities(), work.sentAt());
        });
    }

    @Handles
    void onHouseholdEnded(HouseholdEnded fact, UnitOfWork work) {
        work.inTransaction(() -> {
            erasures.erase(fact.household().subject(), work.sentAt());
            deliveries.deleteByHousehold(fact.household(), work.sentAt());
            return Done.DONE;
        });
    }

    @Handles
    void onSkillRemoved(SkillRemoved fact, UnitOfWork work) {
        work.inTransaction(() -> {
            inboxes.lockAgainstInserts(fact.skill());
            skillRows.erase(fact.skill(), fact.removedAt());
            inboxes.deleteEmptyInboxes(fact.skill());
            // The delivery is dated after the removal, so that a repeat of this erasure does not delete it.
            webhookEvents.enqueue(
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
        ExpiredRowDeleter.delete(
                jdbc, clock.now(), "inbox_items", "inboxes", "published_events", "multicasts", "deliveries", "moves");
    }

    private Done eraseUser(UserRef user, List<String> identities, Instant erasedAt) {
        inboxes.lockAgainstInserts(user.skill());
        userRows.erase(user, identities, erasedAt);
        Stream.concat(Stream.of(user), identities.stream().map(user.skill()::user))
                .forEach(erased -> {
                    deliveries.deleteByUser(erased, erasedAt);
                    inboxes.deleteInboxIfEmpty(erased);
                });
        return Done.DONE;
    }
}

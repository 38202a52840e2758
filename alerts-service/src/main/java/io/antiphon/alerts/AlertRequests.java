package io.antiphon.alerts;

import io.antiphon.alerting.RingingAlerts;
import io.antiphon.alerting.Alert;
import io.antiphon.alerting.AlertBook;
import io.antiphon.messages.alerts.AlertKind;
import io.antiphon.alerting.AlertLimits;
import io.antiphon.alerting.AlertRefusal;
import io.antiphon.alerting.AlertsApi;
import io.antiphon.messages.alerts.Hush;
import io.antiphon.alerting.Occasion;
import io.antiphon.clock.PlatformClock;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.alerts.CallAlerts;
import io.antiphon.messages.alerts.HushAlerts;
import io.antiphon.messages.alerts.ListAlerts;
import io.antiphon.messages.alerts.RemindersChanged;
import io.antiphon.messages.alerts.RemoveAlert;
import io.antiphon.messages.dialog.FindGrantor;
import io.antiphon.messages.Done;
import io.antiphon.messaging.Erasures;
import io.antiphon.messaging.Handles;
import io.antiphon.messages.Refusal;
import io.antiphon.messaging.Requests;
import io.antiphon.messaging.Work;
import io.antiphon.messages.Grant;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.ObjectNode;

/** What skills may do with their users' alerts, and users with their own. */
@Component
class AlertRequests {
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final Alerts alerts;
    private final AmazonReminders atAmazon;
    private final Requests requests;
    private final Erasures erasures;
    private final AlertLimits limits;
    private final PlatformClock clock;

    AlertRequests(
            Alerts alerts,
            AmazonReminders atAmazon,
            Requests requests,
            Erasures erasures,
            AlertLimits limits,
            PlatformClock clock) {
        this.alerts = alerts;
        this.atAmazon = atAmazon;
        this.requests = requests;
        this.erasures = erasures;
        this.limits = limits;
        this.clock = clock;
    }

    @Handles
    ObjectNode call(CallAlerts request, Work work) {
        Grant.ForUser grant = request.grant();
        FindGrantor.Grantor grantor = grantor(grant);
        Function<AlertBook, ObjectNode> call = book -> new AlertsApi(
                        book,
                        new Occasion(
                                clock.now(),
                                work.sentAt(),
                                grantor.timeZone(),
                                grant.inSession(),
                                grantor.permissions()),
                        limits)
                .answer(request.call());
        if (request.call().onlyReads()) {
            return refusing(() -> call.apply(StoredBook.toRead(alerts, grantor.user())));
        }
        return change(grantor.user(), work, book -> {
            if (erasures.erasedSince(grantor.user().subject(), grant.issuedAt())) {
                throw UserRef.voidToken();
            }
            return call.apply(book);
        });
    }

    @Handles
    ListAlerts.Alerts list(ListAlerts request) {
        UserRef user = request.user();
        return new ListAlerts.Alerts(
                exported(alerts.of(user, AlertKind.TIMER, false), AlertKind.TIMER),
                Stream.concat(
                                exported(alerts.of(user, AlertKind.REMINDER, false), AlertKind.REMINDER).stream(),
                                atAmazon.of(user).stream())
                        .toList());
    }

    @Handles
    ListAlerts.Alerts hush(HushAlerts request, Work work) {
        return change(request.user(), work, book -> {
            List<Alert> answered = RingingAlerts.stopOrSnooze(request.hush(), book, clock.now().truncatedTo(ChronoUnit.MILLIS));
            return new ListAlerts.Alerts(exported(answered, AlertKind.TIMER), exported(answered, AlertKind.REMINDER));
        });
    }

    @Handles
    Done remove(RemoveAlert request, Work work) {
        return change(request.user(), work, book -> {
            book.remove(RingingAlerts.require(book, request.id()));
            return Done.DONE;
        });
    }

    private FindGrantor.Grantor grantor(Grant.ForUser grant) {
        try {
            return requests.ask(new FindGrantor(grant), PATIENCE);
        } catch (Refusal refusal) {
            // Whatever became of the question, the call itself has not run.
            throw refusal.status() == 504 ? Refusal.notRun("The user's consent cannot be checked.") : refusal;
        }
    }

    private <A> A change(UserRef user, Work work, Function<AlertBook, A> change) {
        return work.inTransaction(() -> {
            StoredBook book = StoredBook.toChange(alerts, user, work.sentAt());
            A answer = refusing(() -> change.apply(book));
            if (!book.events().isEmpty()) {
                work.publish(new RemindersChanged(user, book.events()));
            }
            return answer;
        });
    }

    private List<ObjectNode> exported(List<Alert> all, AlertKind kind) {
        return all.stream()
                .filter(alert -> alert.kind() == kind)
                .map(alert -> alert.export(clock.now()))
                .toList();
    }

    private static <A> A refusing(Supplier<A> answer) {
        try {
            return answer.get();
        } catch (AlertRefusal refusal) {
            throw new Refusal(refusal.status(), refusal.code(), refusal.getMessage());
        }
    }
}

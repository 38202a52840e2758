package io.antiphon.alerts;

import io.antiphon.alertsapi.Alert;
import io.antiphon.alertsapi.AlertApiException;
import io.antiphon.alertsapi.AlertCallContext;
import io.antiphon.alertsapi.AlertLimits;
import io.antiphon.alertsapi.AlertStore;
import io.antiphon.alertsapi.AlertsApi;
import io.antiphon.alertsapi.RingingAlerts;
import io.antiphon.clock.PlatformClock;
import io.antiphon.messages.Done;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.alerts.AlertKind;
import io.antiphon.messages.alerts.CallAlertsApi;
import io.antiphon.messages.alerts.ListAlerts;
import io.antiphon.messages.alerts.RemindersChanged;
import io.antiphon.messages.alerts.RemoveAlert;
import io.antiphon.messages.alerts.StopOrSnoozeAlerts;
import io.antiphon.messages.dialog.FindTokenUser;
import io.antiphon.messaging.ErasureLog;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.RequestSender;
import io.antiphon.messaging.UnitOfWork;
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
class AlertRequestHandler {
    private static final Duration REQUEST_TIMEOUT = Duration.ofSeconds(5);

    private final AlertRepository alerts;
    private final AmazonReminderRepository amazonReminders;
    private final RequestSender requests;
    private final ErasureLog erasures;
    private final AlertLimits limits;
    private final PlatformClock clock;

    AlertRequestHandler(
            AlertRepository alerts,
            AmazonReminderRepository atAmazon,
            RequestSender requests,
            ErasureLog erasures,
            AlertLimits limits,
            PlatformClock clock) {
        this.alerts = alerts;
        this.amazonReminders = atAmazon;
        this.requests = requests;
        this.erasures = erasures;
        this.limits = limits;
        this.clock = clock;
    }

    @Handles
    ObjectNode callApi(CallAlertsApi request, UnitOfWork work) {
        TokenGrant.ForUser grant = request.grant();
        FindTokenUser.TokenUser tokenUser = findGrantor(grant);
        Function<AlertStore, ObjectNode> call = book -> new AlertsApi(
                        book,
                        new AlertCallContext(
                                clock.now(),
                                work.sentAt(),
                                tokenUser.timeZone(),
                                grant.inSession(),
                                tokenUser.permissions()),
                        limits)
                .handle(request.call());
        if (request.call().readsOnly()) {
            return translateErrors(() -> call.apply(DatabaseAlertStore.forReading(alerts, tokenUser.user())));
        }
        return changeAlerts(tokenUser.user(), work, book -> {
            if (erasures.erasedSince(tokenUser.user().subject(), grant.issuedAt())) {
                throw UserRef.revokedTokenError();
            }
            return call.apply(book);
        });
    }

    @Handles
    ListAlerts.Alerts list(ListAlerts request) {
        UserRef user = request.user();
        return new ListAlerts.Alerts(
                export(alerts.findAll(user, AlertKind.TIMER, false), AlertKind.TIMER),
                Stream.concat(
                                export(alerts.findAll(user, AlertKind.REMINDER, false), AlertKind.REMINDER).stream(),
                                amazonReminders.findAll(user).stream())
                        .toList());
    }

    @Handles
    ListAlerts.Alerts stopOrSnooze(StopOrSnoozeAlerts request, UnitOfWork work) {
        return changeAlerts(request.user(), work, book -> {
            List<Alert> answered =
                    RingingAlerts.stopOrSnooze(request.hush(), book, clock.now().truncatedTo(ChronoUnit.MILLIS));
            return new ListAlerts.Alerts(export(answered, AlertKind.TIMER), export(answered, AlertKind.REMINDER));
        });
    }

    @Handles
    Done remove(RemoveAlert request, UnitOfWork work) {
        return changeAlerts(request.user(), work, book -> {
            book.remove(RingingAlerts.require(book, request.id()));
            return Done.DONE;
        });
    }

    private FindTokenUser.TokenUser findGrantor(TokenGrant.ForUser grant) {
        try {
            return requests.send(new FindTokenUser(grant), REQUEST_TIMEOUT);
        } catch (ServiceException serviceException) {
            // Whatever became of the question, the call itself has not run.
            throw serviceException.status() == 504
                    ? ServiceException.notRun("The user's consent cannot be checked.")
                    : serviceException;
        }
    }

    private <A> A changeAlerts(UserRef user, UnitOfWork work, Function<AlertStore, A> change) {
        return work.inTransaction(() -> {
            DatabaseAlertStore book = DatabaseAlertStore.forUpdate(alerts, user, work.sentAt());
            A answer = translateErrors(() -> change.apply(book));
            if (!book.events().isEmpty()) {
                work.publish(new RemindersChanged(user, book.events()));
            }
            return answer;
        });
    }

    private List<ObjectNode> export(List<Alert> all, AlertKind kind) {
        return all.stream()
                .filter(alert -> alert.kind() == kind)
                .map(alert -> alert.toExportJson(clock.now()))
                .toList();
    }

    private static <A> A translateErrors(Supplier<A> answer) {
        try {
            return answer.get();
        } catch (AlertApiException refusal) {
            throw new ServiceException(refusal.status(), refusal.code(), refusal.getMessage());
        }
    }
}

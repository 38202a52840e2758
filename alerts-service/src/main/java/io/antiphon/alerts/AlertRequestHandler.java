package io.antiphon.alerts;

import io.antiphon.alertsapi.Alert;
import io.antiphon.alertsapi.AlertApiException;
import io.antiphon.alertsapi.AlertCallContext;
import io.antiphon.alertsapi.AlertLimits;
import io.antiphon.alertsapi.AlertSilencer;
import io.antiphon.alertsapi.AlertStore;
import io.antiphon.alertsapi.AlertsApi;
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

/**
 * Answers skills' calls of the Timers and Reminders APIs, and lets users list, stop, snooze and remove their alerts.
 */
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
            AmazonReminderRepository amazonReminders,
            RequestSender requests,
            ErasureLog erasures,
            AlertLimits limits,
            PlatformClock clock) {
        this.alerts = alerts;
        this.amazonReminders = amazonReminders;
        this.requests = requests;
        this.erasures = erasures;
        this.limits = limits;
        this.clock = clock;
    }

    @Handles
    ObjectNode callApi(CallAlertsApi request, UnitOfWork work) {
        TokenGrant.ForUser grant = request.grant();
        FindTokenUser.TokenUser tokenUser = findTokenUser(grant);
        Function<AlertStore, ObjectNode> call = store -> {
            var context = new AlertCallContext(
                    clock.now(), work.sentAt(), tokenUser.timeZone(), grant.inSession(), tokenUser.permissions());
            return new AlertsApi(store, context, limits).handle(request.call());
        };
        if (request.call().readsOnly()) {
            return translateErrors(() -> call.apply(DatabaseAlertStore.forReading(alerts, tokenUser.user())));
        }
        return changeAlerts(tokenUser.user(), work, store -> {
            if (erasures.erasedSince(tokenUser.user().subject(), grant.issuedAt())) {
                throw UserRef.revokedTokenError();
            }
            return call.apply(store);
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
        return changeAlerts(request.user(), work, store -> {
            List<Alert> changed = AlertSilencer.stopOrSnooze(
                    request.hush(), store, clock.now().truncatedTo(ChronoUnit.MILLIS));
            return new ListAlerts.Alerts(export(changed, AlertKind.TIMER), export(changed, AlertKind.REMINDER));
        });
    }

    @Handles
    Done remove(RemoveAlert request, UnitOfWork work) {
        return changeAlerts(request.user(), work, store -> {
            store.remove(AlertSilencer.require(store, request.id()));
            return Done.DONE;
        });
    }

    private FindTokenUser.TokenUser findTokenUser(TokenGrant.ForUser grant) {
        try {
            return requests.send(new FindTokenUser(grant), REQUEST_TIMEOUT);
        } catch (ServiceException error) {
            // Status 504 would tell the caller that its call may have run. Only the lookup of the user has timed out,
            // so the call certainly did not run.
            throw error.status() == 504 ? ServiceException.notRun("The user's consent cannot be checked.") : error;
        }
    }

    /**
     * Runs the change in a transaction that locks the user's alerts, and publishes the reminder events that it causes.
     */
    private <A> A changeAlerts(UserRef user, UnitOfWork work, Function<AlertStore, A> change) {
        return work.inTransaction(() -> {
            DatabaseAlertStore store = DatabaseAlertStore.forUpdate(alerts, user, work.sentAt());
            A answer = translateErrors(() -> change.apply(store));
            if (!store.events().isEmpty()) {
                work.publish(new RemindersChanged(user, store.events()));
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

    private static <A> A translateErrors(Supplier<A> action) {
        try {
            return action.get();
        } catch (AlertApiException error) {
            throw new ServiceException(error.status(), error.code(), error.getMessage());
        }
    }
}

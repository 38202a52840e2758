package io.antiphon.dialog.turn;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.conversation.Device;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Speech;
import io.antiphon.conversation.Turn;
import io.antiphon.dialog.user.UserLifecycle;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.BackgroundTaskSpoke;
import io.antiphon.messages.dialog.DescribeTasks;
import io.antiphon.messages.dialog.PreviewTask;
import io.antiphon.messages.dialog.StartTask;
import io.antiphon.messages.dialog.TakeTurn;
import io.antiphon.messages.dialog.TaskOrigin;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.tasks.TaskCompletion;
import io.antiphon.messages.tasks.TaskRequest;
import io.antiphon.messaging.ErasureLog;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import io.antiphon.taskdefinitions.TaskDefinition;
import io.antiphon.taskdefinitions.TaskPrompts;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** A provider's turns, and the tasks that no skill has asked for. */
@Component
class TaskRequests {
    private final Exchanges exchanges;
    private final Relays relays;
    private final Providers providers;
    private final UserLifecycle lifecycle;
    private final ErasureLog erasures;

    TaskRequests(
            Exchanges exchanges, Relays relays, Providers providers, UserLifecycle lifecycle, ErasureLog erasures) {
        this.exchanges = exchanges;
        this.relays = relays;
        this.providers = providers;
        this.lifecycle = lifecycle;
        this.erasures = erasures;
    }

    @Handles
    ServeTask.Served serve(ServeTask request, UnitOfWork work) {
        Exchange exchange = exchanges.beginFollowingLink(request.user(), work);
        boolean ending = request.turn().input() instanceof Input.SessionEnded;
        if (!ending) {
            lifecycle.announceIfNew(exchange.state(), exchange.skill().manifest());
        }
        ServeTask.Served served = relays.begin(
                        exchange, request.turn(), request.assignment().connectionId(), work)
                .serve(request.assignment());
        exchange.saveData();
        if (!ending) {
            lifecycle.saveLastUse(exchange.state(), request.turn().locale(), work);
        }
        return served;
    }

    @Handles
    StartTask.Started start(StartTask request, UnitOfWork work) {
        if (erasures.erasedSince(request.subject(), request.admittedAt())) {
            throw new ServiceException(410, "ERASED", "The user or the skill has been erased.");
        }
        Exchange exchange = exchanges.beginFollowingLink(request.user(), work);
        UserRef user = exchange.state().user();
        Locale locale = TurnLocale.ofAnEvent(exchange);
        Providers.Resolution resolution = providers.resolve(request.request(), exchange, locale, List.of());
        if (request.way() == TaskOrigin.PARTNER || request.way() == TaskOrigin.LINK) {
            require(resolution);
        }
        lifecycle.announceIfNew(exchange.state(), exchange.skill().manifest());
        String id = UUID.nameUUIDFromBytes(exchange.commandId("connection").getBytes(UTF_8))
                .toString();
        TurnResult result = relays.begin(
                        exchange,
                        new Turn(TakeTurn.REST, user.userId(), locale, Device.PLAIN, new Input.Launch(), null),
                        Relay.ANY_THREAD,
                        work)
                .start(id, request.way(), request.request(), resolution);
        exchange.saveData();
        lifecycle.saveLastUse(exchange.state(), locale, work);
        Speech speech = result.reply().speech();
        if (speech != null && (request.way() == TaskOrigin.LINK || request.way() == TaskOrigin.ROUTINE)) {
            work.publish(new BackgroundTaskSpoke(user, id, speech.text()));
        }
        return new StartTask.Started(id, result);
    }

    @Handles
    PreviewTask.Preview preview(PreviewTask request, UnitOfWork work) {
        Exchange exchange = exchanges.beginFollowingLink(request.user(), work);
        Locale locale = TurnLocale.ofAnEvent(exchange);
        TaskRequest task = request.query() == null
                ? request.request()
                : new TaskRequest(
                        request.request().task(),
                        request.request().providerId(),
                        require(providers.find(request.request(), exchange, locale, List.of()))
                                .definition()
                                .inputFromQuery(request.query()));
        Providers.Found found = require(providers.resolve(task, exchange, locale, List.of()));
        return new PreviewTask.Preview(
                task,
                new TaskPrompts(locale)
                        .offer(
                                TaskDefinition.title(found.definition().titles(), locale),
                                found.skill().name(locale)),
                locale,
                exchange.state().preferences().timeZone());
    }

    @Handles
    DescribeTasks.Offered describe(DescribeTasks request) {
        return new DescribeTasks.Offered(
                exchanges.skills().get(exchanges.states().revisionOf(request.skill())).tasks().stream()
                        .map(task -> new DescribeTasks.Task(
                                task.id(),
                                task.isPublic(),
                                task.titles(),
                                task.description(),
                                task.tags(),
                                task.document()))
                        .toList());
    }

    private static Providers.Found require(Providers.Resolution resolution) {
        return switch (resolution) {
            case Providers.Found found -> found;
            case Providers.Ended(TaskCompletion how) ->
                throw new ServiceException(
                        Set.of(400, 403, 404).contains(how.code()) ? how.code() : how.code() == 500 ? 503 : 400,
                        "TASK_REFUSED",
                        how.message());
        };
    }
}

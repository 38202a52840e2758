package io.antiphon.dialog.turn;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.conversation.Device;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Speech;
import io.antiphon.conversation.Turn;
import io.antiphon.dialog.user.Lifecycle;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.DescribeTasks;
import io.antiphon.messages.dialog.PreviewTask;
import io.antiphon.messages.dialog.SaidUnasked;
import io.antiphon.messages.dialog.StartTask;
import io.antiphon.messages.dialog.TakeTurn;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.dialog.Way;
import io.antiphon.messaging.Erasures;
import io.antiphon.messaging.Handles;
import io.antiphon.messages.Refusal;
import io.antiphon.messaging.Work;
import io.antiphon.messages.tasks.Completion;
import io.antiphon.tasking.TaskDefinition;
import io.antiphon.messages.tasks.TaskRequest;
import io.antiphon.tasking.TaskWords;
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
    private final Lifecycle lifecycle;
    private final Erasures erasures;

    TaskRequests(Exchanges exchanges, Relays relays, Providers providers, Lifecycle lifecycle, Erasures erasures) {
        this.exchanges = exchanges;
        this.relays = relays;
        this.providers = providers;
        this.lifecycle = lifecycle;
        this.erasures = erasures;
    }

    @Handles
    ServeTask.Served serve(ServeTask request, Work work) {
        Exchange exchange = exchanges.beginFollowingLink(request.user(), work);
        boolean ending = request.turn().input() instanceof Input.SessionEnded;
        if (!ending) {
            lifecycle.greet(exchange.state(), exchange.skill().manifest());
        }
        ServeTask.Served served = relays.begin(
                        exchange, request.turn(), request.assignment().connectionId(), work)
                .serve(request.assignment());
        exchange.saveData();
        if (!ending) {
            lifecycle.remember(exchange.state(), request.turn().locale(), work);
        }
        return served;
    }

    @Handles
    StartTask.Started start(StartTask request, Work work) {
        if (erasures.erasedSince(request.subject(), request.admittedAt())) {
            throw new Refusal(410, "ERASED", "The user or the skill has been erased.");
        }
        Exchange exchange = exchanges.beginFollowingLink(request.user(), work);
        UserRef user = exchange.state().user();
        Locale locale = TurnLocale.ofAnEvent(exchange);
        Providers.Resolution resolution = providers.resolve(request.request(), exchange, locale, List.of());
        if (request.way() == Way.PARTNER || request.way() == Way.LINK) {
            require(resolution);
        }
        lifecycle.greet(exchange.state(), exchange.skill().manifest());
        String id = UUID.nameUUIDFromBytes(exchange.commandId("connection").getBytes(UTF_8))
                .toString();
        TurnResult result = relays.begin(
                        exchange,
                        new Turn(TakeTurn.REST, user.userId(), locale, Device.PLAIN, new Input.Launch(), null),
                        Relay.ANY_THREAD,
                        work)
                .start(id, request.way(), request.request(), resolution);
        exchange.saveData();
        lifecycle.remember(exchange.state(), locale, work);
        Speech speech = result.reply().speech();
        if (speech != null && (request.way() == Way.LINK || request.way() == Way.ROUTINE)) {
            work.publish(new SaidUnasked(user, id, speech.text()));
        }
        return new StartTask.Started(id, result);
    }

    @Handles
    PreviewTask.Preview preview(PreviewTask request, Work work) {
        Exchange exchange = exchanges.beginFollowingLink(request.user(), work);
        Locale locale = TurnLocale.ofAnEvent(exchange);
        TaskRequest task = request.query() == null
                ? request.request()
                : new TaskRequest(
                        request.request().task(),
                        request.request().providerId(),
                        require(providers.find(request.request(), exchange, locale, List.of()))
                                .definition()
                                .inputOf(request.query()));
        Providers.Found found = require(providers.resolve(task, exchange, locale, List.of()));
        return new PreviewTask.Preview(
                task,
                new TaskWords(locale)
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
            case Providers.Ended(Completion how) ->
                throw new Refusal(
                        Set.of(400, 403, 404).contains(how.code()) ? how.code() : how.code() == 500 ? 503 : 400,
                        "TASK_REFUSED",
                        how.message());
        };
    }
}

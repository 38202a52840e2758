package io.antiphon.dialog.connection;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.conversation.Device;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Speech;
import io.antiphon.conversation.Turn;
import io.antiphon.dialog.skill.LoadedSkillCache;
import io.antiphon.dialog.state.TurnLocaleResolver;
import io.antiphon.dialog.state.TurnState;
import io.antiphon.dialog.state.TurnStateStore;
import io.antiphon.dialog.user.RequesterSideConnection;
import io.antiphon.dialog.user.UserStateRepository;
import io.antiphon.dialog.user.consent.UserChangeRecorder;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.dialog.BackgroundTaskReplied;
import io.antiphon.messages.dialog.ConnectionStateChanged.State;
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
import java.util.UUID;
import org.springframework.stereotype.Component;

/** Starts and previews the tasks that a timer, a link, a routine or a partner asks for, and lists the tasks of a skill. */
@Component
class TaskRequestHandler {

    private final TurnStateStore states;
    private final ConnectionTurnFactory connectionTurns;
    private final TaskProviderResolver resolver;
    private final SkillResponder responder;
    private final UserChangeRecorder userChanges;
    private final UserStateRepository users;
    private final LoadedSkillCache skills;
    private final ErasureLog erasures;

    TaskRequestHandler(
            TurnStateStore states,
            ConnectionTurnFactory connectionTurns,
            TaskProviderResolver resolver,
            SkillResponder responder,
            UserChangeRecorder userChanges,
            UserStateRepository users,
            LoadedSkillCache skills,
            ErasureLog erasures) {
        this.states = states;
        this.connectionTurns = connectionTurns;
        this.resolver = resolver;
        this.responder = responder;
        this.userChanges = userChanges;
        this.users = users;
        this.skills = skills;
        this.erasures = erasures;
    }

    @Handles
    StartTask.Started start(StartTask request, UnitOfWork work) {
        if (erasures.erasedSince(request.subject(), request.admittedAt())) {
            throw new ServiceException(410, "ERASED", "The user or the skill has been erased.");
        }
        TurnState state = states.loadFollowingLink(request.user(), work);
        Locale locale = TurnLocaleResolver.forEvent(state);
        TaskOrigin origin = request.way();
        TaskProviderResolver.Resolution resolution = resolver.resolve(request.request(), locale, List.of(), state);
        // These callers are waiting for an answer. For a timer or a routine, the error goes into the history instead.
        if (origin == TaskOrigin.PARTNER || origin == TaskOrigin.LINK) {
            requireFound(resolution);
        }
        userChanges.announceIfNew(state.storedUser(), state.skill().manifest());
        String id = UUID.nameUUIDFromBytes(state.commandId("connection").getBytes(UTF_8))
                .toString();

        TurnResult result = run(id, request, resolution, locale, state);

        states.save(state);
        userChanges.saveLastUse(state.storedUser(), locale, work);
        Speech speech = result.reply().speech();
        if (speech != null && (origin == TaskOrigin.LINK || origin == TaskOrigin.ROUTINE)) {
            work.publish(new BackgroundTaskReplied(state.user(), id, speech.text()));
        }
        return new StartTask.Started(id, result);
    }

    @Handles
    PreviewTask.Preview preview(PreviewTask request, UnitOfWork work) {
        TurnState state = states.loadFollowingLink(request.user(), work);
        Locale locale = TurnLocaleResolver.forEvent(state);
        TaskRequest task = request.request();
        if (request.query() != null) {
            TaskDefinition definition =
                    requireFound(resolver.find(task, locale, List.of(), state)).definition();
            task = new TaskRequest(task.task(), task.providerId(), definition.inputFromQuery(request.query()));
        }
        TaskProviderResolver.Found provider = requireFound(resolver.resolve(task, locale, List.of(), state));
        return new PreviewTask.Preview(
                task,
                offerQuestion(provider, locale),
                locale,
                state.storedUser().preferences().timeZone());
    }

    @Handles
    DescribeTasks.Offered describe(DescribeTasks request) {
        return new DescribeTasks.Offered(skills.get(users.revisionOf(request.skill())).tasks().stream()
                .map(task -> new DescribeTasks.Task(
                        task.id(), task.isPublic(), task.titles(), task.description(), task.tags(), task.document()))
                .toList());
    }

    private TurnResult run(
            String id, StartTask request, TaskProviderResolver.Resolution resolution, Locale locale, TurnState state) {
        var launch = new Turn(TakeTurn.REST, state.user().userId(), locale, Device.PLAIN, new Input.Launch(), null);
        ConnectionTurn connectionTurn = connectionTurns.create(launch, ConnectionRouter.ANY_THREAD, state, responder);
        return switch (resolution) {
            case TaskProviderResolver.Ended(TaskCompletion completion) -> {
                var refused = new RequesterSideConnection(
                        id, request.way(), request.request(), false, null, null, null, false);
                ConnectionStatePublisher.record(refused, State.REFUSED, completion, state);
                yield connectionTurn.finish();
            }
            case TaskProviderResolver.Found provider -> {
                connectionTurn.startInBackground(
                        provider.connect(id, request.way(), request.request(), null, offerQuestion(provider, locale)));
                TurnResult result = connectionTurn.finish();
                // The task's first words are repeated when the user next opens the skill.
                state.conversation()
                        .ifPresent(waiting -> state.setConversation(waiting.change(
                                next -> next.reprompt = result.reply().speech())));
                yield result;
            }
        };
    }

    private static String offerQuestion(TaskProviderResolver.Found provider, Locale locale) {
        return new TaskPrompts(locale)
                .offer(
                        TaskDefinition.title(provider.definition().titles(), locale),
                        provider.skill().name(locale));
    }

    private static TaskProviderResolver.Found requireFound(TaskProviderResolver.Resolution resolution) {
        return switch (resolution) {
            case TaskProviderResolver.Found found -> found;
            case TaskProviderResolver.Ended(TaskCompletion completion) ->
                throw new ServiceException(httpStatus(completion), "TASK_REFUSED", completion.message());
        };
    }

    private static int httpStatus(TaskCompletion completion) {
        return switch (completion.code()) {
            case 403, 404 -> completion.code();
            case 500 -> 503;
            default -> 400;
        };
    }
}

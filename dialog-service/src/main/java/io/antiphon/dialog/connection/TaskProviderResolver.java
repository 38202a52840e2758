package io.antiphon.dialog.connection;

import static java.util.Objects.requireNonNull;

import io.antiphon.dialog.skill.LoadedSkill;
import io.antiphon.dialog.skill.LoadedSkillCache;
import io.antiphon.dialog.state.TurnState;
import io.antiphon.dialog.user.RequesterSideConnection;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.TaskOrigin;
import io.antiphon.messages.tasks.FindTaskProviders;
import io.antiphon.messages.tasks.TaskCompletion;
import io.antiphon.messages.tasks.TaskId;
import io.antiphon.messages.tasks.TaskRequest;
import io.antiphon.messaging.RequestSender;
import io.antiphon.secrets.Secrets;
import io.antiphon.taskdefinitions.TaskDefinition;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Finds the skill that will provide a task, and checks that the requester may ask it. */
@Component
class TaskProviderResolver {

    private static final Duration CATALOGUE_TIMEOUT = Duration.ofSeconds(2);
    private static final TaskId TEST_STATUS_CODE = new TaskId("AMAZON.TestStatusCode", 1);

    private final LoadedSkillCache skills;
    private final RequestSender requests;
    private final ConnectionProperties properties;

    TaskProviderResolver(LoadedSkillCache skills, RequestSender requests, ConnectionProperties properties) {
        this.skills = skills;
        this.requests = requests;
        this.properties = properties;
    }

    sealed interface Resolution {}

    /**
     * A skill that offers the task.
     *
     * @param user the user's id in that skill
     */
    record Found(LoadedSkill skill, UserRef user, TaskDefinition definition) implements Resolution {

        /** Creates a connection to this provider that is waiting for the user's answer to the question. */
        RequesterSideConnection connect(
                String id,
                TaskOrigin origin,
                TaskRequest request,
                RequesterSideConnection.@Nullable Requester requester,
                String question) {
            boolean direct = request.providerId() != null
                    || !requireNonNull(request.task()).builtIn();
            var withProvider = new TaskRequest(request.task(), user.skill().skillId(), request.input());
            return new RequesterSideConnection(id, origin, withProvider, direct, user, requester, question, false);
        }
    }

    /** The connection ends before the user is asked, usually with an error. */
    record Ended(TaskCompletion completion) implements Resolution {}

    /**
     * Finds the provider, and checks the task's input against the provider's schema.
     *
     * @param waitingSkills the ids of the skills that would wait for the provider
     */
    Resolution resolve(TaskRequest request, Locale locale, List<String> waitingSkills, TurnState state) {
        Resolution resolution = find(request, locale, waitingSkills, state);
        if (!(resolution instanceof Found found)) {
            return resolution;
        }
        return properties
                .sizeError("input", request.input())
                .or(() -> request.input().isObject()
                        ? found.definition().findInputError(request.input())
                        : Optional.of("input must be an object."))
                .map(error -> ended(400, error))
                .orElse(found);
    }

    /** Finds the provider without checking the input. */
    Resolution find(TaskRequest request, Locale locale, List<String> waitingSkills, TurnState state) {
        TaskId task = request.task();
        if (task == null || !isValidName(task, request.providerId())) {
            return ended(
                    400,
                    "A task is named AMAZON.NAME or PROVIDER.NAME, with a positive version, as in connection://PROVIDER.NAME/1?provider=PROVIDER.");
        }
        if (task.equals(TEST_STATUS_CODE)) {
            return TaskCompletion.code(request.input().path("code"))
                    .map(code -> ended(code, "Status code testing succeeded"))
                    .orElse(ended(400, "input.code must be an HTTP status."));
        }
        if (waitingSkills.size() > properties.maxDepth()) {
            return ended(
                    403,
                    "Connections can be nested %d deep (antiphon.connections.max-depth)."
                            .formatted(properties.maxDepth()));
        }
        String named = task.ownerSkillId().orElse(request.providerId());
        if (named != null && waitingSkills.contains(named)) {
            return ended(
                    403,
                    "The skill '%s' is waiting for this one, so the connection would be a cycle.".formatted(named));
        }
        List<String> candidates;
        try {
            candidates = named != null
                    ? List.of(named)
                    : requests.send(new FindTaskProviders(state.user().skill().partnerId(), task), CATALOGUE_TIMEOUT)
                            .skillIds();
        } catch (ServiceException e) {
            return ended(500, "The catalogue of tasks cannot be read now.");
        }
        return candidates.stream()
                .filter(id -> !waitingSkills.contains(id))
                .flatMap(id -> skills.find(id).stream())
                .flatMap(candidate -> check(candidate, task, locale, state).stream())
                .findFirst()
                .orElse(ended(
                        404,
                        "No skill offers %s in version %d and in %s."
                                .formatted(task.name(), task.version(), locale.toLanguageTag())));
    }

    private static boolean isValidName(TaskId task, @Nullable String providerId) {
        return task.builtIn()
                || task.ownerSkillId()
                        .filter(owner -> providerId == null || owner.equals(providerId))
                        .isPresent();
    }

    /** Returns nothing if the skill does not offer the task in this locale. */
    private static Optional<Resolution> check(LoadedSkill candidate, TaskId task, Locale locale, TurnState state) {
        TaskDefinition definition = candidate.task(task.withoutSkillId()).orElse(null);
        if (definition == null) {
            return Optional.empty();
        }
        boolean samePartner =
                candidate.ref().partnerId().equals(state.user().skill().partnerId());
        if (!samePartner && !definition.isPublic()) {
            return Optional.of(ended(403, "The task is private to its provider's partner."));
        }
        if (candidate.supportedLocale(locale).isEmpty()) {
            return Optional.empty();
        }
        String userId = samePartner ? state.user().userId() : pseudonym(candidate, state);
        return Optional.of(new Found(candidate, candidate.ref().user(userId), definition));
    }

    /** Another partner's skill gets a user id that is stable but reveals nothing about the real one. */
    private static String pseudonym(LoadedSkill provider, TurnState state) {
        String hash = Secrets.hash(String.join(
                " ",
                state.skill().clientId(),
                provider.ref().skillId(),
                state.user().userId()));
        return "task-" + hash.substring(0, 32);
    }

    private static Resolution ended(int code, String message) {
        return new Ended(TaskCompletion.of(code, message));
    }
}

package io.antiphon.dialog.turn;

import io.antiphon.dialog.skill.LoadedSkill;
import io.antiphon.dialog.skill.LoadedSkillCache;
import io.antiphon.dialog.user.AssignedTask;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.UserRef;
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
import java.util.Set;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Finds who is to do a task, and checks that they may be asked. */
@Component
class Providers {
    private static final Duration PATIENCE = Duration.ofSeconds(2);
    private static final TaskId TEST_STATUS_CODE = new TaskId("AMAZON.TestStatusCode", 1);

    private final LoadedSkillCache skills;
    private final RequestSender requests;
    private final ConnectionProperties properties;

    sealed interface Resolution {}

    record Found(LoadedSkill skill, UserRef user, TaskDefinition definition) implements Resolution {}

    /** It ends before the user is asked. */
    record Ended(TaskCompletion completion) implements Resolution {}

    Providers(LoadedSkillCache skills, RequestSender requests, ConnectionProperties properties) {
        this.skills = skills;
        this.requests = requests;
        this.properties = properties;
    }

    /** The chain has the skills that would wait for the provider. */
    Resolution resolve(TaskRequest request, Exchange host, Locale locale, List<String> chain) {
        Resolution resolution = find(request, host, locale, chain);
        return resolution instanceof Found found
                ? properties
                        .sizeFault("input", request.input())
                        .or(() -> request.input().isObject()
                                ? found.definition().findInputError(request.input())
                                : Optional.of("input must be an object."))
                        .map(fault -> ended(400, fault))
                        .orElse(found)
                : resolution;
    }

    /** The same, less the check of the input. */
    Resolution find(TaskRequest request, Exchange host, Locale locale, List<String> chain) {
        TaskId task = request.task();
        if (task == null
                || (!task.builtIn()
                        && (task.ownerSkillId().isEmpty()
                                || (request.providerId() != null
                                        && !task.ownerSkillId().get().equals(request.providerId()))))) {
            return ended(
                    400,
                    "A task is named AMAZON.NAME or PROVIDER.NAME, with a positive version, as in connection://PROVIDER.NAME/1?provider=PROVIDER.");
        }
        if (task.equals(TEST_STATUS_CODE)) {
            return TaskCompletion.code(request.input().path("code"))
                    .map(code -> ended(code, "Status code testing succeeded"))
                    .orElse(ended(400, "input.code must be an HTTP status."));
        }
        if (chain.size() > properties.maxDepth()) {
            return ended(
                    403,
                    "Connections can be nested %d deep (antiphon.connections.max-depth)."
                            .formatted(properties.maxDepth()));
        }
        UserRef user = host.state().user();
        Optional<String> named = task.ownerSkillId().or(() -> Optional.ofNullable(request.providerId()));
        if (named.filter(chain::contains).isPresent()) {
            return ended(
                    403,
                    "The skill '%s' is waiting for this one, so the connection would be a cycle."
                            .formatted(named.get()));
        }
        List<String> candidates;
        try {
            candidates = named.map(List::of)
                    .orElseGet(() -> requests.send(
                                    new FindTaskProviders(user.skill().partnerId(), task), PATIENCE)
                            .skillIds());
        } catch (ServiceException serviceException) {
            return ended(500, "The catalogue of tasks cannot be read now.");
        }
        return candidates.stream()
                .filter(id -> !chain.contains(id))
                .flatMap(id -> skills.find(id).stream())
                .flatMap(skill -> skill.task(task.withoutSkillId()).stream()
                        .map(definition -> judge(skill, definition, host, locale)))
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(ended(
                        404,
                        "No skill offers %s in version %d and in %s."
                                .formatted(task.name(), task.version(), locale.toLanguageTag())));
    }

    /** What the requester is told of a provider's own word. */
    TaskCompletion checked(TaskCompletion given, AssignedTask assignedTask, LoadedSkill provider) {
        if (assignedTask.direct() && !Set.of(200, 400, 403, 404, 500).contains(given.code())) {
            return TaskCompletion.of(
                    500,
                    "The provider gave the status %d, and a direct connection has only 200, 400, 403, 404 and 500."
                            .formatted(given.code()));
        }
        return properties
                .sizeFault("The completion", JsonMapper.shared().valueToTree(given))
                .or(() -> provider.task(assignedTask.task().withoutSkillId())
                        .flatMap(definition -> definition.findResultError(given)))
                .map(fault -> TaskCompletion.of(500, "The provider's result is not valid. " + fault))
                .orElse(given);
    }

    private static Optional<Resolution> judge(
            LoadedSkill provider, TaskDefinition definition, Exchange host, Locale locale) {
        UserRef user = host.state().user();
        boolean samePartner = provider.ref().partnerId().equals(user.skill().partnerId());
        if (!samePartner && !definition.isPublic()) {
            return Optional.of(ended(403, "The task is private to its provider's partner."));
        }
        // Another partner gets an id that stays the same, and tells it nothing.
        String userId = samePartner
                ? user.userId()
                : "task-"
                        + Secrets.hash(String.join(
                                        " ",
                                        host.skill().clientId(),
                                        provider.ref().skillId(),
                                        user.userId()))
                                .substring(0, 32);
        return provider.supportedLocale(locale)
                .map(any -> new Found(provider, provider.ref().user(userId), definition));
    }

    private static Resolution ended(int code, String message) {
        return new Ended(TaskCompletion.of(code, message));
    }
}

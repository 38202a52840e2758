package io.antiphon.tasks;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.messages.Done;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.DescribeTasks;
import io.antiphon.messages.dialog.SkillPublished;
import io.antiphon.messages.tasks.FindTaskProviders;
import io.antiphon.messages.tasks.ReadTaskDefinition;
import io.antiphon.messages.tasks.RefreshTaskCatalogue;
import io.antiphon.messages.tasks.SearchTasks;
import io.antiphon.messages.tasks.TaskId;
import io.antiphon.messaging.AdvisoryLocks;
import io.antiphon.messaging.ErasureLog;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.RequestSender;
import io.antiphon.messaging.UnitOfWork;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.ObjectNode;

/** Answers searches of the task catalogue, and refreshes the catalogue when a skill is published. */
@Component
class TaskCatalogueMessageHandler {

    private static final Duration REQUEST_TIMEOUT = Duration.ofSeconds(20);
    private static final int MAX_KEYWORDS = 20;

    private final TaskCatalogueRepository catalogue;
    private final JdbcClient jdbc;
    private final RequestSender requests;
    private final ErasureLog erasures;

    TaskCatalogueMessageHandler(
            TaskCatalogueRepository catalogue, JdbcClient jdbc, RequestSender requests, ErasureLog erasures) {
        this.catalogue = catalogue;
        this.jdbc = jdbc;
        this.requests = requests;
        this.erasures = erasures;
    }

    @Handles
    void onSkillPublished(SkillPublished fact, UnitOfWork work) {
        refreshSkill(fact.skill(), work);
    }

    @Handles
    Done refresh(RefreshTaskCatalogue request, UnitOfWork work) {
        return refreshSkill(request.skill(), work);
    }

    /** A task matches if each keyword is in its name, one of its titles, its description or one of its tags. */
    @Handles
    SearchTasks.Page search(SearchTasks request) {
        String[] keywords = Stream.of(
                        CatalogueTask.toSearchText(request.keywords()).split("[\\s,]+"))
                .filter(word -> !word.isEmpty())
                .limit(MAX_KEYWORDS)
                .toArray(String[]::new);
        // One extra row shows whether there is a next page.
        List<CatalogueTask> found = catalogue.search(
                request.partnerId(),
                requireNonNullElse(request.providerSkillId(), ""),
                keywords,
                requireNonNullElse(request.after(), 0L),
                request.limit() + 1);
        return new SearchTasks.Page(
                found.stream()
                        .limit(request.limit())
                        .map(task -> task.summary(request.locale()))
                        .toList(),
                found.size() > request.limit()
                        ? String.valueOf(found.get(request.limit() - 1).pk())
                        : null);
    }

    @Handles
    ObjectNode readDefinition(ReadTaskDefinition request) {
        return catalogue
                .findVisible(
                        request.partnerId(),
                        request.task().name(),
                        request.task().version())
                .orElseThrow(() -> new ServiceException(
                        404, "UNKNOWN_TASK", "There is no such task in that version. GET /v1/tasks lists the tasks."))
                .openApiDocument();
    }

    @Handles
    FindTaskProviders.Found findProviders(FindTaskProviders request) {
        TaskId task = request.task();
        return new FindTaskProviders.Found(
                catalogue
                        .findFirst100ByPartnerIdAndNameAndVersionOrderByPk(
                                request.partnerId(), task.name(), task.version())
                        .stream()
                        .map(CatalogueTask::providerSkillId)
                        .toList());
    }

    /**
     * Asks dialog-service for the skill's current tasks. Every publication causes a refresh, so the last refresh sees
     * the last version.
     */
    private Done refreshSkill(SkillRef skill, UnitOfWork work) {
        List<DescribeTasks.Task> offered = fetchOfferedTasks(skill);
        return work.inTransaction(() -> {
            AdvisoryLocks.exclusive(jdbc, "catalogue", skill.path());
            if (!erasures.erasedSince(skill.subject(), work.sentAt())) {
                replaceTasks(skill, offered, work.sentAt());
            }
            return Done.DONE;
        });
    }

    private void replaceTasks(SkillRef skill, List<DescribeTasks.Task> offered, Instant causedAt) {
        var stored = new HashMap<TaskId, CatalogueTask>();
        catalogue.findBySkill(skill.path()).forEach(task -> stored.put(task.id(), task));
        if (stored.values().stream().anyMatch(task -> task.wasRefreshedAfter(causedAt))) {
            // A newer refresh has overtaken this one.
            return;
        }
        for (DescribeTasks.Task definition : offered) {
            TaskId id = definition.id().withSkillId(skill.skillId());
            CatalogueTask task = stored.containsKey(id) ? stored.remove(id) : new CatalogueTask(skill, id);
            task.refresh(definition, causedAt);
            catalogue.save(task);
        }
        stored.values().forEach(catalogue::delete);
    }

    /** Returns no tasks if the skill has been removed. */
    private List<DescribeTasks.Task> fetchOfferedTasks(SkillRef skill) {
        try {
            return requests.send(new DescribeTasks(skill), REQUEST_TIMEOUT).tasks();
        } catch (ServiceException error) {
            if (error.status() == 404) {
                return List.of();
            }
            throw error;
        }
    }
}

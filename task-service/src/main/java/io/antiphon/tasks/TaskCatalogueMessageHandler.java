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
import io.antiphon.messaging.AdvisoryLocks;
import io.antiphon.messaging.ColumnValues;
import io.antiphon.messaging.ErasureLog;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.RequestSender;
import io.antiphon.messaging.UnitOfWork;
import io.antiphon.taskdefinitions.TaskDefinition;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.ObjectNode;

/** The tasks that skills offer. */
@Component
class TaskCatalogueMessageHandler {
    private static final Duration REQUEST_TIMEOUT = Duration.ofSeconds(20);
    private static final int MAX_KEYWORDS = 20;

    private final JdbcClient jdbc;
    private final RequestSender requests;
    private final ErasureLog erasures;

    TaskCatalogueMessageHandler(JdbcClient jdbc, RequestSender requests, ErasureLog erasures) {
        this.jdbc = jdbc;
        this.requests = requests;
        this.erasures = erasures;
    }

    @Handles
    void onSkillPublished(SkillPublished fact, UnitOfWork work) {
        refresh(fact.skill(), work);
    }

    @Handles
    Done refresh(RefreshTaskCatalogue request, UnitOfWork work) {
        return refresh(request.skill(), work);
    }

    /** Each keyword must be in its name, a title, its description or a tag. */
    @Handles
    SearchTasks.Page search(SearchTasks request) {
        String[] keywords = Stream.of(toSearchText(request.keywords()).split("[\\s,]+"))
                .filter(word -> !word.isEmpty())
                .limit(MAX_KEYWORDS)
                .toArray(String[]::new);
        List<Map.Entry<Long, SearchTasks.Summary>> rows = jdbc.sql("""
    select * from catalogue where (partner_id = :partner or listed) and pk > :after and :provider in ('', split_part(skill, '/', 2))
      and not exists (select from unnest(:keywords::text[]) keyword where strpos(words, keyword) = 0)
    order by pk limit :limit""")
                .param("partner", request.partnerId())
                .param("after", requireNonNullElse(request.after(), 0L))
                .param("provider", requireNonNullElse(request.providerSkillId(), ""))
                .param("keywords", keywords)
                .param("limit", request.limit() + 1)
                .query((row, n) -> {
                    DescribeTasks.Task task = ColumnValues.readJson(row, "task", DescribeTasks.Task.class);
                    return Map.entry(
                            row.getLong("pk"),
                            new SearchTasks.Summary(
                                    row.getString("name"),
                                    row.getString("version"),
                                    TaskDefinition.title(task.titles(), request.locale()),
                                    task.description(),
                                    SkillRef.ofPath(row.getString("skill")).skillId()));
                })
                .list();
        return new SearchTasks.Page(
                rows.stream().limit(request.limit()).map(Map.Entry::getValue).toList(),
                rows.size() > request.limit()
                        ? rows.get(request.limit() - 1).getKey().toString()
                        : null);
    }

    @Handles
    ObjectNode read(ReadTaskDefinition request) {
        return jdbc.sql(
                        "select task from catalogue where name = ? and version = ? and (partner_id = ? or listed) limit 1")
                .params(request.task().name(), request.task().version(), request.partnerId())
                .query((row, n) -> ColumnValues.readJson(row, "task", DescribeTasks.Task.class)
                        .document()
                        .asObject())
                .optional()
                .orElseThrow(() -> new ServiceException(
                        404, "UNKNOWN_TASK", "There is no such task in that version. GET /v1/tasks lists them."));
    }

    @Handles
    FindTaskProviders.Found findProviders(FindTaskProviders request) {
        return new FindTaskProviders.Found(jdbc.sql(
                        "select skill from catalogue where name = ? and version = ? and partner_id = ? order by pk limit 100")
                .params(request.task().name(), request.task().version(), request.partnerId())
                .query((row, n) -> SkillRef.ofPath(row.getString(1)).skillId())
                .list());
    }

    /** It asks what is so now. Each publication has its fact, so the last refresh sees the last version. */
    private Done refresh(SkillRef skill, UnitOfWork work) {
        List<DescribeTasks.Task> tasks = fetchOfferedTasks(skill);
        return work.inTransaction(() -> {
            AdvisoryLocks.exclusive(jdbc, "catalogue", skill.path());
            if (erasures.erasedSince(skill.subject(), work.sentAt())
                    || jdbc.sql("select exists (select from catalogue where skill = ? and created_at > ?)")
                            .params(skill.path(), Timestamp.from(work.sentAt()))
                            .query(Boolean.class)
                            .single()) {
                return Done.DONE;
            }
            long[] kept = tasks.stream()
                    .mapToLong(task -> save(skill, task, work.sentAt()))
                    .toArray();
            jdbc.sql("delete from catalogue where skill = ? and pk <> all (?)")
                    .param(skill.path())
                    .param(kept)
                    .update();
            return Done.DONE;
        });
    }

    private long save(SkillRef skill, DescribeTasks.Task task, Instant causedAt) {
        String name = task.id().of(skill.skillId()).name();
        String words = Stream.of(
                        List.of(name, task.description()), task.titles().values(), task.tags())
                .flatMap(Collection::stream)
                .collect(Collectors.joining(" "));
        return jdbc.sql("""
    insert into catalogue (skill, partner_id, name, version, listed, words, task, created_at) values (?, ?, ?, ?, ?, ?, ?::json, ?)
    on conflict (skill, name, version) do update set listed = excluded.listed, words = excluded.words, task = excluded.task, created_at = excluded.created_at
    returning pk""")
                .params(
                        skill.path(),
                        skill.partnerId(),
                        name,
                        task.id().version(),
                        task.isPublic() && !task.id().builtIn(),
                        toSearchText(words),
                        ColumnValues.json(task),
                        Timestamp.from(causedAt))
                .query(Long.class)
                .single();
    }

    private List<DescribeTasks.Task> fetchOfferedTasks(SkillRef skill) {
        try {
            return requests.send(new DescribeTasks(skill), REQUEST_TIMEOUT).tasks();
        } catch (ServiceException serviceException) {
            if (serviceException.status() == 404) {
                return List.of();
            }
            throw serviceException;
        }
    }

    private static String toSearchText(String text) {
        return ColumnValues.text(text.toLowerCase(Locale.ROOT));
    }
}

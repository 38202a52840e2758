package io.antiphon.tasks;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.DescribeTasks;
import io.antiphon.messages.dialog.SkillPublished;
import io.antiphon.messages.tasks.FindProviders;
import io.antiphon.messages.tasks.ReadTask;
import io.antiphon.messages.tasks.RefreshCatalogue;
import io.antiphon.messages.tasks.SearchTasks;
import io.antiphon.messaging.Columns;
import io.antiphon.messages.Done;
import io.antiphon.messaging.Erasures;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.Locks;
import io.antiphon.messages.Refusal;
import io.antiphon.messaging.Requests;
import io.antiphon.messaging.Work;
import io.antiphon.tasking.TaskDefinition;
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
class Catalogue {
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final int MOST_KEYWORDS = 20;

    private final JdbcClient jdbc;
    private final Requests requests;
    private final Erasures erasures;

    Catalogue(JdbcClient jdbc, Requests requests, Erasures erasures) {
        this.jdbc = jdbc;
        this.requests = requests;
        this.erasures = erasures;
    }

    @Handles
    void published(SkillPublished fact, Work work) {
        refresh(fact.skill(), work);
    }

    @Handles
    Done refresh(RefreshCatalogue request, Work work) {
        return refresh(request.skill(), work);
    }

    /** Each keyword must be in its name, a title, its description or a tag. */
    @Handles
    SearchTasks.Page search(SearchTasks request) {
        String[] keywords = Stream.of(searchable(request.keywords()).split("[\\s,]+"))
                .filter(word -> !word.isEmpty())
                .limit(MOST_KEYWORDS)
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
                    DescribeTasks.Task task = Columns.readJson(row, "task", DescribeTasks.Task.class);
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
    ObjectNode read(ReadTask request) {
        return jdbc.sql(
                        "select task from catalogue where name = ? and version = ? and (partner_id = ? or listed) limit 1")
                .params(request.task().name(), request.task().version(), request.partnerId())
                .query((row, n) -> Columns.readJson(row, "task", DescribeTasks.Task.class)
                        .document()
                        .asObject())
                .optional()
                .orElseThrow(() -> new Refusal(
                        404, "UNKNOWN_TASK", "There is no such task in that version. GET /v1/tasks lists them."));
    }

    @Handles
    FindProviders.Found providers(FindProviders request) {
        return new FindProviders.Found(jdbc.sql(
                        "select skill from catalogue where name = ? and version = ? and partner_id = ? order by pk limit 100")
                .params(request.task().name(), request.task().version(), request.partnerId())
                .query((row, n) -> SkillRef.ofPath(row.getString(1)).skillId())
                .list());
    }

    /** It asks what is so now. Each publication has its fact, so the last refresh sees the last version. */
    private Done refresh(SkillRef skill, Work work) {
        List<DescribeTasks.Task> tasks = offered(skill);
        return work.inTransaction(() -> {
            Locks.exclusive(jdbc, "catalogue", skill.path());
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
                        searchable(words),
                        Columns.json(task),
                        Timestamp.from(causedAt))
                .query(Long.class)
                .single();
    }

    private List<DescribeTasks.Task> offered(SkillRef skill) {
        try {
            return requests.ask(new DescribeTasks(skill), PATIENCE).tasks();
        } catch (Refusal refusal) {
            if (refusal.status() == 404) {
                return List.of();
            }
            throw refusal;
        }
    }

    private static String searchable(String text) {
        return Columns.text(text.toLowerCase(Locale.ROOT));
    }
}

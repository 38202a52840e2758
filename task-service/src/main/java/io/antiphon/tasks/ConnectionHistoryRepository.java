package io.antiphon.tasks;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.messages.dialog.ConnectionStateChanged;
import io.antiphon.messages.tasks.ListConnections;
import io.antiphon.messages.tasks.TaskCompletion;
import io.antiphon.messages.tasks.TaskRequest;
import io.antiphon.messaging.PostgresTextCodec;
import io.antiphon.messaging.UnitOfWork;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Stores each connection with the states that it has been through. */
@Component
class ConnectionHistoryRepository {

    private static final String APPEND = """
            insert into connections as c (skill, user_id, id, way, request, completion, history, created_at, expires_at)
            values (?, ?, ?, ?, ?::json, ?::json, ?::jsonb, ?, ?)
            on conflict (skill, user_id, id) do update
            set completion = excluded.completion, history = c.history || excluded.history, expires_at = excluded.expires_at
            where c.completion is null""";

    private final JdbcClient jdbc;
    private final TaskProperties properties;

    ConnectionHistoryRepository(JdbcClient jdbc, TaskProperties properties) {
        this.jdbc = jdbc;
        this.properties = properties;
    }

    /** Adds a state to a connection's history when the work commits. A connection that has ended does not change. */
    void append(ConnectionStateChanged change, UnitOfWork work) {
        work.write(
                APPEND,
                change.user().skill().path(),
                change.user().userId(),
                change.id(),
                change.way().name(),
                PostgresTextCodec.json(change.request()),
                change.completion() == null ? null : PostgresTextCodec.json(change.completion()),
                PostgresTextCodec.json(List.of(
                        Map.of("state", change.state(), "time", change.time().truncatedTo(ChronoUnit.MILLIS)))),
                Timestamp.from(work.sentAt()),
                Timestamp.from(change.time().plus(properties.retention())));
    }

    ListConnections.Page findPage(ListConnections request) {
        // One extra row shows whether there is a next page.
        List<Map.Entry<Long, ObjectNode>> rows = jdbc.sql(
                        "select * from connections where skill = ? and user_id = ? and ? in ('', id) and pk < ? order by pk desc limit "
                                + (request.limit() + 1))
                .params(
                        request.user().skill().path(),
                        request.user().userId(),
                        requireNonNullElse(request.id(), ""),
                        requireNonNullElse(request.before(), Long.MAX_VALUE))
                .query((row, n) -> Map.entry(row.getLong("pk"), toJson(row)))
                .list();
        return new ListConnections.Page(
                rows.stream().limit(request.limit()).map(Map.Entry::getValue).toList(),
                rows.size() > request.limit()
                        ? rows.get(request.limit() - 1).getKey().toString()
                        : null);
    }

    private static ObjectNode toJson(ResultSet row) throws SQLException {
        JsonNode history = PostgresTextCodec.readJson(row, "history", JsonNode.class);
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("id", row.getString("id"))
                .put("way", row.getString("way"))
                .put("state", history.get(history.size() - 1).path("state").asString())
                .set("task", TaskRequestJson.of(PostgresTextCodec.readJson(row, "request", TaskRequest.class)));
        if (row.getString("completion") != null) {
            TaskCompletion completion = PostgresTextCodec.readJson(row, "completion", TaskCompletion.class);
            json.set("result", completion.result())
                    .putObject("status")
                    .put("code", String.valueOf(completion.code()))
                    .put("message", completion.message());
        }
        return json.set("history", history);
    }
}

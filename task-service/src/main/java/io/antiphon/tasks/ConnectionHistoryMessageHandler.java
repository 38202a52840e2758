package io.antiphon.tasks;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.messages.dialog.ConnectionStateChanged;
import io.antiphon.messages.tasks.ListConnections;
import io.antiphon.messages.tasks.TaskCompletion;
import io.antiphon.messages.tasks.TaskId;
import io.antiphon.messages.tasks.TaskRequest;
import io.antiphon.messaging.ColumnValues;
import io.antiphon.messaging.Handles;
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

/** Each connection's state, and the steps that led there. An end is final. */
@Component
class ConnectionHistoryMessageHandler {
    private final JdbcClient jdbc;
    private final TaskProperties properties;

    ConnectionHistoryMessageHandler(JdbcClient jdbc, TaskProperties properties) {
        this.jdbc = jdbc;
        this.properties = properties;
    }

    @Handles
    void onConnectionStateChanged(ConnectionStateChanged fact, UnitOfWork work) {
        work.write(
                """
    insert into connections as c (skill, user_id, id, way, request, completion, history, created_at, expires_at) values (?, ?, ?, ?, ?::json, ?::json, ?::jsonb, ?, ?)
    on conflict (skill, user_id, id) do update set completion = excluded.completion, history = c.history || excluded.history, expires_at = excluded.expires_at
    where c.completion is null""",
                fact.user().skill().path(),
                fact.user().userId(),
                fact.id(),
                fact.way().name(),
                ColumnValues.json(fact.request()),
                fact.completion() == null ? null : ColumnValues.json(fact.completion()),
                ColumnValues.json(List.of(
                        Map.of("state", fact.state(), "time", fact.time().truncatedTo(ChronoUnit.MILLIS)))),
                Timestamp.from(work.sentAt()),
                Timestamp.from(fact.time().plus(properties.retention())));
    }

    @Handles
    ListConnections.Page list(ListConnections request) {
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

    /** With the fields that a request has on the routes. */
    static ObjectNode toJson(TaskRequest request) {
        TaskId task = request.task();
        return JsonNodeFactory.instance
                .objectNode()
                .put("name", task == null ? null : task.name())
                .put("version", task == null ? null : String.valueOf(task.version()))
                .put("provider", request.providerId())
                .set("input", request.input());
    }

    private static ObjectNode toJson(ResultSet row) throws SQLException {
        JsonNode history = ColumnValues.readJson(row, "history", JsonNode.class);
        ObjectNode view = JsonNodeFactory.instance
                .objectNode()
                .put("id", row.getString("id"))
                .put("way", row.getString("way"))
                .put("state", history.get(history.size() - 1).path("state").asString())
                .set("task", toJson(ColumnValues.readJson(row, "request", TaskRequest.class)));
        if (row.getString("completion") != null) {
            TaskCompletion completion = ColumnValues.readJson(row, "completion", TaskCompletion.class);
            view.set("result", completion.result())
                    .putObject("status")
                    .put("code", String.valueOf(completion.code()))
                    .put("message", completion.message());
        }
        return view.set("history", history);
    }
}

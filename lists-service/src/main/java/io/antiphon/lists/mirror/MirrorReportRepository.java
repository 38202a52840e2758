package io.antiphon.lists.mirror;

import io.antiphon.clock.PlatformClock;
import io.antiphon.lists.household.ListProperties;
import io.antiphon.listsapi.ListEntry;
import io.antiphon.listsapi.ListEntryContent;
import java.sql.Timestamp;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Tells the partner what the remote has lost, and what it has refused. */
@Component
class MirrorReportRepository {
    private static final int MAX_REPORTS_SHOWN = 100;

    private final JdbcClient jdbc;
    private final ListProperties properties;
    private final PlatformClock clock;

    MirrorReportRepository(JdbcClient jdbc, ListProperties properties, PlatformClock clock) {
        this.jdbc = jdbc;
        this.properties = properties;
        this.clock = clock;
    }

    /** What is lost has the remote's values of the fields, or {@code deleted}. */
    void addConflict(LeasedMirror mirror, @Nullable String id, ListEntryContent kind, ObjectNode lost) {
        if (!lost.isEmpty()) {
            add(mirror, null, newReport(id, kind).set("lost", lost));
        }
    }

    void addRejection(LeasedMirror mirror, ListEntry entry, String error) {
        add(mirror, entry.id(), newReport(entry.id(), entry.content()).put("error", error));
    }

    void deleteRejection(LeasedMirror mirror, String id) {
        jdbc.sql("delete from mirror_reports where mirror_pk = ? and refused_id = ?")
                .params(mirror.pk(), id)
                .update();
    }

    /** Each is tried again, and reported again if need be. */
    void deleteAllRejections(LeasedMirror mirror) {
        jdbc.sql("delete from mirror_reports where mirror_pk = ? and refused_id is not null")
                .param(mirror.pk())
                .update();
    }

    List<ObjectNode> findLatest(long mirrorPk, boolean refusals) {
        return jdbc.sql(
                        "select report from mirror_reports where mirror_pk = ? and (refused_id is not null) = ? order by pk desc limit "
                                + MAX_REPORTS_SHOWN)
                .params(mirrorPk, refusals)
                .query((row, n) -> JsonMapper.shared().readValue(row.getString(1), ObjectNode.class))
                .list();
    }

    private ObjectNode newReport(@Nullable String id, ListEntryContent kind) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("time", clock.now().truncatedTo(ChronoUnit.MILLIS).toString())
                .put("type", kind.isList() ? "list" : "item")
                .put("id", id);
    }

    private void add(LeasedMirror mirror, @Nullable String refusedId, ObjectNode report) {
        jdbc.sql(
                        "insert into mirror_reports (mirror_pk, report, refused_id, expires_at) values (?, ?::json, ?, ?) on conflict (mirror_pk, refused_id) do update set report = excluded.report")
                .params(mirror.pk(), report.toString())
                .param(refusedId)
                .param(Timestamp.from(clock.now().plus(properties.retention())))
                .update();
    }
}

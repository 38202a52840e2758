package io.antiphon.lists.mirror;

import io.antiphon.clock.PlatformClock;
import io.antiphon.lists.household.ListProperties;
import io.antiphon.listsapi.ListEntry;
import io.antiphon.listsapi.ListEntryContent;
import io.antiphon.messaging.ExpiredRowDeleter;
import java.sql.Timestamp;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Stores what a mirror reports to the partner: the remote's changes that lost a conflict, and our changes that the
 * remote rejected.
 */
@Component
class MirrorConflictRepository {
    private static final int MAX_REPORTS_SHOWN = 100;

    private final JdbcClient jdbc;
    private final ListProperties properties;
    private final PlatformClock clock;

    MirrorConflictRepository(JdbcClient jdbc, ListProperties properties, PlatformClock clock) {
        this.jdbc = jdbc;
        this.properties = properties;
        this.clock = clock;
    }

    /**
     * Does nothing if {@code lost} is empty.
     *
     * @param lost the remote's values of the fields that lost, or {@code deleted} for a deletion that lost
     */
    void addConflict(LeasedMirror mirror, @Nullable String id, ListEntryContent content, ObjectNode lost) {
        if (!lost.isEmpty()) {
            add(mirror, null, newReport(id, content).set("lost", lost));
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

    /**
     * Call this at the start of a reconciliation, which sends each rejected change again and reports it again if
     * necessary.
     */
    void deleteAllRejections(LeasedMirror mirror) {
        jdbc.sql("delete from mirror_reports where mirror_pk = ? and refused_id is not null")
                .param(mirror.pk())
                .update();
    }

    List<ObjectNode> findConflicts(long mirrorPk) {
        return findLatest(mirrorPk, false);
    }

    List<ObjectNode> findRejections(long mirrorPk) {
        return findLatest(mirrorPk, true);
    }

    @Scheduled(initialDelay = 1, fixedDelay = 1, timeUnit = TimeUnit.MINUTES)
    void deleteExpired() {
        ExpiredRowDeleter.delete(jdbc, clock.now(), "mirror_reports");
    }

    private List<ObjectNode> findLatest(long mirrorPk, boolean rejections) {
        return jdbc.sql(
                        "select report from mirror_reports where mirror_pk = ? and (refused_id is not null) = ? order by pk desc limit "
                                + MAX_REPORTS_SHOWN)
                .params(mirrorPk, rejections)
                .query((row, n) -> JsonMapper.shared().readValue(row.getString(1), ObjectNode.class))
                .list();
    }

    private ObjectNode newReport(@Nullable String id, ListEntryContent content) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("time", clock.now().truncatedTo(ChronoUnit.MILLIS).toString())
                .put("type", content.isList() ? "list" : "item")
                .put("id", id);
    }

    private void add(LeasedMirror mirror, @Nullable String rejectedId, ObjectNode report) {
        jdbc.sql(
                        "insert into mirror_reports (mirror_pk, report, refused_id, expires_at) values (?, ?::json, ?, ?) on conflict (mirror_pk, refused_id) do update set report = excluded.report")
                .params(mirror.pk(), report.toString())
                .param(rejectedId)
                .param(Timestamp.from(clock.now().plus(properties.retention())))
                .update();
    }
}

package io.antiphon.lists.mirror;

import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * The queue of reads that each mirror still has to make. Each read is one HTTP call, so a backoff loses no progress.
 */
@Component
class PendingReadRepository {
    enum Kind {
        /** Reads the lists, and then schedules the pages of every list. */
        RECONCILE,
        /** Reads the lists, and then schedules the pages of each new list. */
        LISTS,
        ACTIVE_PAGE,
        COMPLETED_PAGE,
        ITEM
    }

    /**
     * One call to make.
     *
     * @param part an item's id, or a page's token, which is empty for the first page
     */
    record PendingRead(long pk, Kind kind, String remoteList, String part, int requestCount) {}

    private final JdbcClient jdbc;

    PendingReadRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void addReconciliation(long mirrorPk) {
        add(mirrorPk, Kind.RECONCILE, "", "");
    }

    void addLists(long mirrorPk) {
        add(mirrorPk, Kind.LISTS, "", "");
    }

    void addPage(long mirrorPk, Kind kind, String remoteList, String pageToken) {
        add(mirrorPk, kind, remoteList, pageToken);
    }

    void addItem(long mirrorPk, String remoteList, String remoteId) {
        add(mirrorPk, Kind.ITEM, remoteList, remoteId);
    }

    private void add(long mirrorPk, Kind kind, String remoteList, String part) {
        jdbc.sql(
                        "insert into mirror_tasks as t (mirror_pk, kind, remote_list, part) values (?, ?, ?, ?) on conflict (mirror_pk, kind, remote_list, part) do update set asked = t.asked + 1")
                .params(mirrorPk, kind.name(), remoteList, part)
                .update();
    }

    Optional<PendingRead> findNext(long mirrorPk) {
        return jdbc.sql("select * from mirror_tasks where mirror_pk = ? order by pk limit 1")
                .param(mirrorPk)
                .query((row, n) -> new PendingRead(
                        row.getLong("pk"),
                        Kind.valueOf(row.getString("kind")),
                        row.getString("remote_list"),
                        row.getString("part"),
                        row.getInt("asked")))
                .optional();
    }

    boolean hasMoreThan(long mirrorPk, int count) {
        return jdbc.sql("select exists (select from mirror_tasks where mirror_pk = ? offset ?)")
                .params(mirrorPk, count)
                .query(Boolean.class)
                .single();
    }

    /** Removes the read, unless it was requested again while it ran: its response may be older than that request. */
    void finish(PendingRead read) {
        jdbc.sql("delete from mirror_tasks where pk = ? and asked = ?")
                .params(read.pk(), read.requestCount())
                .update();
    }
}

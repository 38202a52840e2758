package io.antiphon.lists.mirror;

import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** What is still to be read from remotes. Each task is one call, so that backing off loses no progress. */
@Component
class PendingReadRepository {
    enum Kind {
        /** The lists, and then the items of each. */
        RECONCILE,
        /** The lists, and the items of those that are new. */
        LISTS,
        ACTIVE_PAGE,
        COMPLETED_PAGE,
        ITEM
    }

    record PendingRead(long pk, Kind kind, String remoteList, String part, int requestCount) {}

    private final JdbcClient jdbc;

    PendingReadRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void add(long mirrorPk, Kind kind, String remoteList, String part) {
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

    /** One that was asked for again while it ran stays, since its answer may be older than that. */
    void finish(PendingRead pendingRead) {
        jdbc.sql("delete from mirror_tasks where pk = ? and asked = ?")
                .params(pendingRead.pk(), pendingRead.requestCount())
                .update();
    }
}

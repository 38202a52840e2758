package io.antiphon.messaging;

import org.springframework.jdbc.core.simple.JdbcClient;

/** Locks on rows that need not exist, by their table and key. Each is held until the caller's transaction ends. */
public final class AdvisoryLocks {

    private AdvisoryLocks() {}

    public static void exclusive(JdbcClient jdbc, String table, String key) {
        take("pg_advisory_xact_lock", jdbc, table, key);
    }

    public static void shared(JdbcClient jdbc, String table, String key) {
        take("pg_advisory_xact_lock_shared", jdbc, table, key);
    }

    private static void take(String function, JdbcClient jdbc, String table, String key) {
        jdbc.sql("select %s('%s'::regclass::oid::int, hashtext(?))".formatted(function, table))
                .param(key)
                .query()
                .singleRow();
    }
}

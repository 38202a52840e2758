package io.antiphon.messaging;

import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Takes Postgres advisory locks on a table name and a key, so that a row can be locked before it exists. Each lock is
 * held until the caller's transaction ends.
 */
public final class AdvisoryLocks {

    private AdvisoryLocks() {}

    public static void exclusive(JdbcClient jdbc, String table, String key) {
        lock("pg_advisory_xact_lock", jdbc, table, key);
    }

    public static void shared(JdbcClient jdbc, String table, String key) {
        lock("pg_advisory_xact_lock_shared", jdbc, table, key);
    }

    private static void lock(String function, JdbcClient jdbc, String table, String key) {
        jdbc.sql("select %s('%s'::regclass::oid::int, hashtext(?))".formatted(function, table))
                .param(key)
                .query()
                .singleRow();
    }
}

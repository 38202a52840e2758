package io.antiphon.messaging;

import java.sql.Timestamp;
import java.time.Instant;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Deletes the rows whose {@code expires_at} has passed. It deletes in batches, so that no lock is held for long. */
public final class ExpiredRowDeleter {

    private static final int BATCH_SIZE = 5_000;

    private ExpiredRowDeleter() {}

    public static void delete(JdbcClient jdbc, Instant now, String... tables) {
        for (String table : tables) {
            String sql =
                    "delete from %1$s where ctid = any (array(select ctid from %1$s where expires_at < ? limit %2$d for update skip locked))"
                            .formatted(table, BATCH_SIZE);
            int deleted;
            do {
                deleted = jdbc.sql(sql).param(Timestamp.from(now)).update();
            } while (deleted == BATCH_SIZE);
        }
    }
}

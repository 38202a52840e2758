package io.antiphon.secrets;

import io.antiphon.messages.EncryptedText;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;

/**
 * Completes a rotation of the platform's secret. Every hour, while other secrets are configured, it encrypts the values
 * that use them with the current secret, so that the other secrets can be removed.
 */
public final class ReencryptionJob {
    private static final Logger LOG = LoggerFactory.getLogger(ReencryptionJob.class);
    private static final int PAGES_PER_QUERY = 128;

    private final JdbcClient jdbc;
    private final Encryptor encryptor;
    private final List<String> columns;

    /** Each column is given as {@code table.column}, and holds encrypted text or bytes. */
    public ReencryptionJob(JdbcClient jdbc, Encryptor encryptor, String... columns) {
        this.jdbc = jdbc;
        this.encryptor = encryptor;
        this.columns = List.of(columns);
    }

    @Scheduled(fixedDelay = 1, timeUnit = TimeUnit.HOURS)
    void reencryptAll() {
        if (encryptor.hasOtherSecrets()) {
            long found = columns.stream()
                    .map(column -> column.split("\\.", 2))
                    .mapToLong(name -> reencrypt(name[0], name[1]))
                    .sum();
            LOG.info("{} stored values used another secret, and have been encrypted with the current secret.", found);
        }
    }

    /**
     * Scans the table by its disk pages, which needs no primary key and holds no lock. A row that moves during the scan
     * is handled by the next run.
     */
    private long reencrypt(String table, String column) {
        long pages = jdbc.sql("select pg_relation_size(?::regclass) / current_setting('block_size')::int")
                .param(table)
                .query(Long.class)
                .single();
        return LongStream.iterate(0, page -> page < pages, page -> page + PAGES_PER_QUERY)
                .boxed()
                .flatMap(page -> jdbc
                        .sql("select ctid::text from %s where ctid >= ?::tid and ctid < ?::tid and %s is not null"
                                .formatted(table, column))
                        .params("(" + page + ",0)", "(" + (page + PAGES_PER_QUERY) + ",0)")
                        .query((row, n) -> row.getString(1))
                        .list()
                        .stream())
                .filter(rowId -> reencrypt(table, column, rowId))
                .count();
    }

    /** Loads one value at a time, because a value may be a whole skill package. */
    private boolean reencrypt(String table, String column, String rowId) {
        Optional<Object> old = jdbc.sql(
                        "select %2$s from %1$s where ctid = ?::tid and %2$s is not null".formatted(table, column))
                .param(rowId)
                .query((row, n) -> row.getObject(1))
                .optional();
        Optional<Object> next = old.flatMap(value -> value instanceof byte[] bytes
                ? encryptor.reencrypt(bytes)
                : encryptor.reencrypt(new EncryptedText(value.toString())).map(EncryptedText::text));
        next.ifPresent(
                value -> jdbc.sql("update %1$s set %2$s = ? where ctid = ?::tid and %2$s = ?".formatted(table, column))
                        .params(value, rowId, old.orElseThrow())
                        .update());
        return next.isPresent();
    }
}

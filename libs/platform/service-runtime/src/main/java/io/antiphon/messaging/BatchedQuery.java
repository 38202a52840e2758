package io.antiphon.messaging;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Combines concurrent single-row lookups into one SQL query, because the round trip is most of the cost of such a read.
 * Keys that are requested while a query runs go into the next query, so each lookup sees everything that was committed
 * before it was requested.
 *
 * @param <K> the key to look up
 * @param <V> the value that is read from the row
 */
public final class BatchedQuery<K, V> {
    private static final int MAX_BATCH_SIZE = 100;

    private final JdbcClient jdbc;
    private final List<Function<K, String>> keyParts;
    private final Reader<K, V> reader;
    private final String singleKeySql;
    private final String batchSql;
    private final CallBatcher<K, Optional<V>> batcher = new CallBatcher<>("shared-reads", MAX_BATCH_SIZE, this::query);

    /** Converts the row that was found for a key. */
    public interface Reader<K, V> {
        V read(K key, ResultSet row) throws SQLException;
    }

    /**
     * Prepares a lookup.
     *
     * @param query SQL that returns at most one row, and refers to the parts of the key as {@code key1}, {@code key2}
     *     and so on
     * @param keyParts the functions that extract those parts from a key, in the same order
     */
    public BatchedQuery(JdbcClient jdbc, String query, List<Function<K, String>> keyParts, Reader<K, V> reader) {
        this.jdbc = jdbc;
        this.keyParts = keyParts;
        this.reader = reader;
        // The limit stops the query planner from replacing the index lookups with a table scan.
        String template = "select key_number, found.* from %s keys ("
                + IntStream.rangeClosed(1, keyParts.size())
                        .mapToObj(n -> "key" + n + ", ")
                        .collect(Collectors.joining())
                + "key_number), lateral (%s limit 1) found";
        this.singleKeySql = template.formatted("(values (" + "?::text, ".repeat(keyParts.size()) + "1))", query);
        this.batchSql = template.formatted(
                "unnest(" + String.join(", ", Collections.nCopies(keyParts.size(), "?::text[]")) + ") with ordinality",
                query);
    }

    /** Looks up one key. If a transaction is open on this thread, the lookup runs in it and is not batched. */
    public Optional<V> read(K key) {
        if (TransactionSynchronizationManager.isActualTransactionActive()) {
            return readAlone(key);
        }
        try {
            return batcher.submit(key);
        } catch (CompletionException e) {
            if (e.getCause() instanceof RuntimeException cause && FailureClassifier.isOutage(cause)) {
                throw cause;
            }
            // One bad key fails the whole batch. Each caller retries separately, so that only the bad key fails.
            return readAlone(key);
        }
    }

    private Optional<V> readAlone(K key) {
        return query(List.of(key)).getFirst();
    }

    private List<Optional<V>> query(List<K> keys) {
        boolean single = keys.size() == 1;
        var found = new ArrayList<Optional<V>>(Collections.nCopies(keys.size(), Optional.empty()));
        jdbc.sql(single ? singleKeySql : batchSql)
                .params(keyParts.stream()
                        .<Object>map(part -> single
                                ? part.apply(keys.getFirst())
                                : keys.stream().map(part).toArray(String[]::new))
                        .toList())
                .query(row -> {
                    int index = row.getInt(1) - 1;
                    found.set(index, Optional.of(reader.read(keys.get(index), row)));
                });
        return found;
    }
}

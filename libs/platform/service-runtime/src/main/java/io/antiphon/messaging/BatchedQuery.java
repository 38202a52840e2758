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
 * Lets concurrent handlers share a query for a row each, since the round trip is most of what such a read costs. All that are asked
 * for during one query go into the next, so each still sees every commit from before it was asked for.
 *
 * @param <K> what is asked for
 * @param <V> what is found
 */
public final class BatchedQuery<K, V> {
    private static final int MAX_BATCH_SIZE = 100;

    private final JdbcClient jdbc;
    private final List<Function<K, String>> parts;
    private final Reader<K, V> reader;
    private final String one;
    private final String many;
    private final CallBatcher<K, Optional<V>> batcher = new CallBatcher<>("shared-reads", MAX_BATCH_SIZE, this::query);

    public interface Reader<K, V> {
        V read(K key, ResultSet row) throws SQLException;
    }

    /** The query gives at most one row, and names the parts of its key {@code key1}, {@code key2} and so on. */
    public BatchedQuery(JdbcClient jdbc, String query, List<Function<K, String>> parts, Reader<K, V> reader) {
        this.jdbc = jdbc;
        this.parts = parts;
        this.reader = reader;
        // The limit keeps the planner from turning the look-ups into a scan.
        String form = "select sharer, found.* from %s keys ("
                + IntStream.rangeClosed(1, parts.size())
                        .mapToObj(n -> "key" + n + ", ")
                        .collect(Collectors.joining())
                + "sharer), lateral (%s limit 1) found";
        this.one = form.formatted("(values (" + "?::text, ".repeat(parts.size()) + "1))", query);
        this.many = form.formatted(
                "unnest(" + String.join(", ", Collections.nCopies(parts.size(), "?::text[]")) + ") with ordinality",
                query);
    }

    /** Within a transaction it is a query of that transaction's. */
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
            // Only the one at fault is to fail.
            return readAlone(key);
        }
    }

    private Optional<V> readAlone(K key) {
        return query(List.of(key)).getFirst();
    }

    private List<Optional<V>> query(List<K> keys) {
        boolean single = keys.size() == 1;
        var found = new ArrayList<Optional<V>>(Collections.nCopies(keys.size(), Optional.empty()));
        jdbc.sql(single ? one : many)
                .params(parts.stream()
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

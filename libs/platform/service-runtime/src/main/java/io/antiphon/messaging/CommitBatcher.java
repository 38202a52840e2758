package io.antiphon.messaging;

import static java.util.Objects.requireNonNull;

import io.antiphon.messages.Done;
import java.sql.PreparedStatement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.jdbc.core.ArgumentPreparedStatementSetter;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Commits the writes of concurrent handlers in one transaction, because waiting for the disk is most of the cost of a
 * write. If a batch fails, each handler commits separately on its own thread, so that only the handler that caused the
 * problem fails or waits.
 */
final class CommitBatcher {

    private static final Logger LOG = LoggerFactory.getLogger(CommitBatcher.class);
    private static final int MAX_BATCH_SIZE = 500;

    /** One locked row must not delay the whole batch. */
    private static final SqlWrite SHORT_LOCK_TIMEOUT = SqlWrite.plain("set local lock_timeout = '50ms'");

    /** Longer scripts rarely repeat, and would evict useful entries from the driver's prepared statement cache. */
    private static final int MAX_SCRIPT_STATEMENTS = 8;

    private final JdbcTemplate jdbc;
    private final TransactionTemplate transactions;
    private final TransactionTemplate withoutJpa;
    private final CallBatcher<List<SqlWrite>, Done> batcher =
            new CallBatcher<>("shared-commits", MAX_BATCH_SIZE, this::commit);

    CommitBatcher(JdbcTemplate jdbc, DataSource database, PlatformTransactionManager transactions) {
        this.jdbc = jdbc;
        this.transactions = new TransactionTemplate(transactions);
        this.withoutJpa = new TransactionTemplate(new JdbcTransactionManager(database));
    }

    /**
     * Commits the writes with the next batch, and returns when they are durable.
     *
     * @throws OptimisticLockingFailureException if a guarded write changed no row
     */
    void commitInBatch(List<SqlWrite> writes) {
        try {
            batcher.submit(writes);
        } catch (CompletionException e) {
            LOG.debug("A batched commit failed. Each handler in the batch will commit separately.", e);
            // The batch may have committed although its acknowledgement was lost. In that case the receipt already
            // exists, and this second commit fails.
            transactions.executeWithoutResult(status -> executeNow(writes));
        }
    }

    <A> A inOwnTransaction(Supplier<A> work) {
        return requireNonNull(transactions.execute(status -> work.get()));
    }

    /** Runs the writes in the transaction that is open on this thread. */
    void executeNow(List<SqlWrite> writes) {
        writes.forEach(write -> executeSameStatement(List.of(write)));
    }

    private List<Done> commit(List<List<SqlWrite>> batch) {
        withoutJpa.executeWithoutResult(status -> {
            if (batch.size() == 1 && batch.getFirst().size() <= MAX_SCRIPT_STATEMENTS) {
                executeAsScript(Stream.concat(Stream.of(SHORT_LOCK_TIMEOUT), batch.getFirst().stream())
                        .toList());
            } else {
                executeNow(List.of(SHORT_LOCK_TIMEOUT));
                executeInRounds(batch);
            }
        });
        return Collections.nCopies(batch.size(), Done.DONE);
    }

    /** Sends all statements in one round trip, which gives the lowest latency when the batch has only one handler. */
    private void executeAsScript(List<SqlWrite> writes) {
        String script = writes.stream().map(SqlWrite::sql).collect(Collectors.joining("\n;"));
        Object[] arguments =
                writes.stream().flatMap(write -> write.arguments().stream()).toArray();
        jdbc.execute(script, (PreparedStatement statement) -> {
            new ArgumentPreparedStatementSetter(arguments).setValues(statement);
            statement.execute();
            for (SqlWrite write : writes) {
                write.check(statement.getUpdateCount());
                statement.getMoreResults();
            }
            return Done.DONE;
        });
    }

    /**
     * Round n runs the nth write of every handler. This keeps the order of each handler's writes, and still lets writes
     * with the same SQL share a JDBC batch.
     */
    private void executeInRounds(List<List<SqlWrite>> batch) {
        int rounds = batch.stream().mapToInt(List::size).max().orElse(0);
        for (int round = 0; round < rounds; round++) {
            var bySql = new LinkedHashMap<String, List<SqlWrite>>();
            for (List<SqlWrite> writes : batch) {
                if (round < writes.size()) {
                    SqlWrite write = writes.get(round);
                    bySql.computeIfAbsent(write.sql(), sql -> new ArrayList<>()).add(write);
                }
            }
            bySql.values().forEach(this::executeSameStatement);
        }
    }

    private void executeSameStatement(List<SqlWrite> writes) {
        int[] changed = jdbc.batchUpdate(
                writes.getFirst().sql(),
                writes.stream().map(write -> write.arguments().toArray()).toList());
        for (int i = 0; i < changed.length; i++) {
            writes.get(i).check(changed[i]);
        }
    }
}

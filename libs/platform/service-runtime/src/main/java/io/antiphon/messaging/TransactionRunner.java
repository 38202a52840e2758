package io.antiphon.messaging;

import io.antiphon.messages.Done;
import io.antiphon.messages.Fact;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Runs transactions and publishes facts outside a handler's {@link UnitOfWork}. Use it for background work, and for
 * writes that cannot wait for the handler's commit.
 */
public final class TransactionRunner {

    private final CommitBatcher commits;
    private final Outbox outbox;

    TransactionRunner(CommitBatcher commits, Outbox outbox) {
        this.commits = commits;
        this.outbox = outbox;
    }

    /** Runs the work in a transaction. The work must not block on anything except the database. */
    public <A> A run(Supplier<A> work) {
        return commits.inOwnTransaction(work);
    }

    /** Publishes the fact if and only if the transaction that is open on this thread commits. */
    public void publish(Fact fact) {
        if (!TransactionSynchronizationManager.isActualTransactionActive()) {
            throw new IllegalStateException("A fact must be published inside the transaction that caused it");
        }
        commits.executeNow(List.of(outbox.entry(fact)));
        afterCommit(outbox::wake);
    }

    /**
     * Publishes the fact without waiting for the handler's commit. Use this for something that has happened outside the
     * platform, and stays true even if the handler fails.
     */
    public void publishInNewTransaction(Fact fact) {
        run(() -> {
            publish(fact);
            return Done.DONE;
        });
    }

    /** Runs the action after this thread's transaction commits, or immediately if no transaction is open. */
    static void afterCommit(Runnable action) {
        if (!TransactionSynchronizationManager.isSynchronizationActive()) {
            action.run();
            return;
        }
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                action.run();
            }
        });
    }
}

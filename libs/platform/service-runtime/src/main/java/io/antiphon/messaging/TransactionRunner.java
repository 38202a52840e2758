package io.antiphon.messaging;

import io.antiphon.messages.Done;
import io.antiphon.messages.Fact;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Transactions for work that no message asked for, or that cannot wait for its handler's commit. */
public final class TransactionRunner {

    private final CommitBatcher commits;
    private final Outbox outbox;

    TransactionRunner(CommitBatcher commits, Outbox outbox) {
        this.commits = commits;
        this.outbox = outbox;
    }

    /** Runs the work in a transaction. It must not wait for anything but the database. */
    public <A> A run(Supplier<A> work) {
        return commits.inOwnTransaction(work);
    }

    /** Tells other services, if and only if the transaction that is open on this thread commits. */
    public void publish(Fact fact) {
        if (!TransactionSynchronizationManager.isActualTransactionActive()) {
            throw new IllegalStateException("A fact needs the transaction that caused it");
        }
        commits.executeNow(List.of(outbox.entry(fact)));
        afterCommit(outbox::wake);
    }

    /** For what has happened outside, and stands whatever becomes of the work at hand. */
    public void publishInNewTransaction(Fact fact) {
        run(() -> {
            publish(fact);
            return Done.DONE;
        });
    }

    /** At once if no transaction is open. */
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

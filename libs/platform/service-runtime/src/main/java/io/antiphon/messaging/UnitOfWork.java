package io.antiphon.messaging;

import io.antiphon.messages.Fact;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Collects the writes and facts of one run of a handler. After the handler returns, they are committed together with
 * its response, in a transaction that is shared with other handlers. A handler that needs its own transaction ends with
 * {@link #inTransaction} instead.
 */
public final class UnitOfWork {

    private final CommitBatcher commits;
    private final Outbox outbox;
    private final String id;
    private final Instant sentAt;
    private final Instant deadline;
    private final Function<byte[], SqlWrite> receipt;
    private final Consumer<byte[]> progressSender;
    private final List<SqlWrite> writes = new ArrayList<>();
    private boolean published;
    private byte @Nullable [] committedResponse;

    UnitOfWork(
            CommitBatcher commits,
            Outbox outbox,
            String id,
            Instant sentAt,
            Instant deadline,
            Function<byte[], SqlWrite> receipt,
            Consumer<byte[]> progressSender) {
        this.commits = commits;
        this.outbox = outbox;
        this.id = id;
        this.sentAt = sentAt;
        this.deadline = deadline;
        this.receipt = receipt;
        this.progressSender = progressSender;
    }

    /**
     * Returns an id that is the same each time this message is handled. Use it as the idempotency key of a command that
     * the handler sends, so that the command also takes effect only once.
     */
    public String id() {
        return id;
    }

    /** Returns the real time at which the request was sent or the fact happened. */
    public Instant sentAt() {
        return sentAt;
    }

    /** Returns the real time at which the caller stops waiting. */
    public Instant deadline() {
        return deadline;
    }

    /**
     * Sends a small progress message to the waiting caller immediately. The message is not stored, and the caller gets
     * it even if the handler fails later.
     */
    public void sendProgress(Object progress) {
        progressSender.accept(WireFormat.bytes(progress));
    }

    /** Adds an SQL statement to run when the work is committed. */
    public void write(String sql, @Nullable Object... arguments) {
        add(SqlWrite.plain(sql, arguments));
    }

    /**
     * Adds an SQL statement that must change a row, such as an update that checks the version that the handler read. If
     * it changes no row, there was a concurrent update: nothing is committed, and the handler runs again.
     */
    public void writeGuarded(String sql, @Nullable Object... arguments) {
        add(SqlWrite.guarded(sql, arguments));
    }

    /** Publishes the fact to other services if and only if the work commits. */
    public void publish(Fact fact) {
        add(outbox.entry(fact));
        published = true;
    }

    /**
     * Runs the last step of the handler in its own transaction, and commits the collected writes and facts with it. Use
     * this for JPA, and for writes that depend on each other's results. The action returns the handler's response. It
     * must not block on anything except the database.
     *
     * <pre>{@code
     * return work.inTransaction(() -> partners.save(new Partner(request.id())).summary());
     * }</pre>
     */
    public <A> A inTransaction(Supplier<A> action) {
        A response = commits.inOwnTransaction(() -> {
            A result = action.get();
            byte[] json = WireFormat.bytes(result);
            commits.executeNow(withReceipt(json));
            committedResponse = json;
            return result;
        });
        outbox.wake();
        return response;
    }

    /**
     * Commits the work, unless {@link #inTransaction} has already done so.
     *
     * @param evenIfEmpty whether to store the receipt even if the handler wrote nothing
     * @return the response as JSON
     */
    byte[] commit(Object response, boolean evenIfEmpty) {
        if (committedResponse != null) {
            return committedResponse;
        }
        byte[] json = WireFormat.bytes(response);
        if (evenIfEmpty || !writes.isEmpty()) {
            commits.commitInBatch(withReceipt(json));
        }
        if (published) {
            outbox.wake();
        }
        return json;
    }

    private void add(SqlWrite write) {
        if (committedResponse != null) {
            throw new IllegalStateException(
                    "This work is already committed. Make inTransaction the handler's last step.");
        }
        writes.add(write);
    }

    private List<SqlWrite> withReceipt(byte[] response) {
        var all = new ArrayList<SqlWrite>(writes.size() + 1);
        all.add(receipt.apply(response));
        all.addAll(writes);
        return all;
    }
}

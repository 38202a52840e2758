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
 * What one run of a handler wants stored. Nothing is written while the handler runs: its writes, its facts and its
 * answer are committed together afterwards, in a transaction that it shares with other handlers.
 */
public final class UnitOfWork {

    private final CommitBatcher commits;
    private final Outbox outbox;
    private final String id;
    private final Instant sentAt;
    private final Instant deadline;
    private final Function<byte[], SqlWrite> receipt;
    private final Consumer<byte[]> caller;
    private final List<SqlWrite> writes = new ArrayList<>();
    private boolean published;
    private byte @Nullable [] committedAnswer;

    UnitOfWork(
            CommitBatcher commits,
            Outbox outbox,
            String id,
            Instant sentAt,
            Instant deadline,
            Function<byte[], SqlWrite> receipt,
            Consumer<byte[]> caller) {
        this.commits = commits;
        this.outbox = outbox;
        this.id = id;
        this.sentAt = sentAt;
        this.deadline = deadline;
        this.receipt = receipt;
        this.caller = caller;
    }

    /** The same for each run of the message, so that a command that the handler sends can have one effect too. */
    public String id() {
        return id;
    }

    /** When the request was sent or the fact came about, in real time. */
    public Instant sentAt() {
        return sentAt;
    }

    /** When the caller stops waiting, in real time. */
    public Instant deadline() {
        return deadline;
    }

    /** Gives a caller who waits some small news at once. It is not stored, and is sent even if the work then fails. */
    public void sendProgress(Object news) {
        caller.accept(WireFormat.bytes(news));
    }

    public void write(String sql, @Nullable Object... arguments) {
        add(SqlWrite.plain(sql, arguments));
    }

    /**
     * A write that must change a row, such as one that names the version that the handler read. If it changes none,
     * someone else got there first: nothing is committed and the handler runs again.
     */
    public void writeGuarded(String sql, @Nullable Object... arguments) {
        add(SqlWrite.guarded(sql, arguments));
    }

    /** Tells other services, if and only if the work commits. */
    public void publish(Fact fact) {
        add(outbox.entry(fact));
        published = true;
    }

    /**
     * Runs the rest of the handler in a transaction of its own, for JPA and for writes that depend on each other's
     * results. What it gives is the handler's answer. It must not wait for anything but the database.
     *
     * <pre>{@code
     * return work.inTransaction(() -> partners.save(new Partner(request.id())).summary());
     * }</pre>
     */
    public <A> A inTransaction(Supplier<A> rest) {
        A answer = commits.inOwnTransaction(() -> {
            A result = rest.get();
            byte[] json = WireFormat.bytes(result);
            commits.executeNow(withReceipt(json));
            committedAnswer = json;
            return result;
        });
        outbox.wake();
        return answer;
    }

    /**
     * Commits whatever is still to commit.
     *
     * @param evenIfEmpty whether the answer is to be stored although nothing else is
     * @return the answer's JSON
     */
    byte[] commit(Object answer, boolean evenIfEmpty) {
        if (committedAnswer != null) {
            return committedAnswer;
        }
        byte[] json = WireFormat.bytes(answer);
        if (evenIfEmpty || !writes.isEmpty()) {
            commits.commitInBatch(withReceipt(json));
        }
        if (published) {
            outbox.wake();
        }
        return json;
    }

    private void add(SqlWrite write) {
        if (committedAnswer != null) {
            throw new IllegalStateException(
                    "This work is already committed. Make inTransaction the handler's last step.");
        }
        writes.add(write);
    }

    private List<SqlWrite> withReceipt(byte[] answer) {
        var all = new ArrayList<SqlWrite>(writes.size() + 1);
        all.add(receipt.apply(answer));
        all.addAll(writes);
        return all;
    }
}

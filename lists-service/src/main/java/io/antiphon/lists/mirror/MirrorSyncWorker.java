package io.antiphon.lists.mirror;

import io.antiphon.listsapi.ListApiException;
import io.antiphon.messaging.BackgroundWorker;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.stereotype.Component;

/**
 * Syncs each mirror that has work, on its own virtual thread. One partner can have only a limited number of mirrors
 * running at once.
 */
@Component
class MirrorSyncWorker extends BackgroundWorker {
    private static final Logger LOG = LoggerFactory.getLogger(MirrorSyncWorker.class);
    private static final int MAX_CONCURRENT = 200;
    private static final int MAX_CONCURRENT_PER_PARTNER = 20;

    /** After this many steps a mirror goes to the back of the queue, so that others get their turn. */
    private static final int MAX_STEPS_PER_LEASE = 100;

    private final MirrorQueueRepository mirrors;
    private final MirrorEntryMappingRepository mappings;
    private final PendingReadRepository pendingReads;
    private final RemoteListReader reader;
    private final RemoteListWriter writer;
    private final Set<LeasedMirror> running = ConcurrentHashMap.newKeySet();

    MirrorSyncWorker(
            MirrorQueueRepository mirrors,
            MirrorEntryMappingRepository mappings,
            PendingReadRepository pendingReads,
            RemoteListReader reader,
            RemoteListWriter writer) {
        super("mirrors");
        this.mirrors = mirrors;
        this.mappings = mappings;
        this.pendingReads = pendingReads;
        this.reader = reader;
        this.writer = writer;
    }

    @Override
    protected boolean step() {
        Map<String, Long> busy = running.stream()
                .collect(Collectors.groupingBy(mirror -> mirror.household().partnerId(), Collectors.counting()));
        busy.values().removeIf(count -> count < MAX_CONCURRENT_PER_PARTNER);
        List<LeasedMirror> claimed =
                mirrors.claimDue(Math.min(MAX_CONCURRENT_PER_PARTNER, MAX_CONCURRENT - running.size()), busy.keySet());
        running.addAll(claimed);
        claimed.forEach(mirror -> Thread.startVirtualThread(() -> {
            try {
                run(mirror);
            } finally {
                running.remove(mirror);
            }
        }));
        return !claimed.isEmpty();
    }

    private void run(LeasedMirror mirror) {
        try {
            int steps = 0;
            while (steps < MAX_STEPS_PER_LEASE && isRunning() && syncStep(mirror)) {
                steps++;
            }
            mirrors.release(mirror, steps == MAX_STEPS_PER_LEASE || !isRunning());
        } catch (RemoteListException e) {
            mirrors.backOff(mirror, String.valueOf(e.getMessage()), e.retryAfter());
        } catch (ListApiException e) {
            mirrors.backOff(mirror, e.getMessage(), Duration.ZERO);
        } catch (OptimisticLockingFailureException e) {
            LOG.debug("This instance has lost the lease of mirror {}.", mirror.pk(), e);
        } catch (RuntimeException e) {
            LOG.error("Mirror {} failed with an internal error, and is tried again after a pause.", mirror.pk(), e);
            mirrors.backOff(mirror, "lists-service failed. Its log has the cause.", Duration.ZERO);
        }
    }

    /**
     * Takes one step, and returns whether there was anything to do. Reads come first, so that a change is sent only
     * when everything known about the remote has been merged.
     */
    private boolean syncStep(LeasedMirror mirror) {
        Optional<PendingReadRepository.PendingRead> read = pendingReads.findNext(mirror.pk());
        if (read.isPresent()) {
            reader.perform(mirror, read.get());
            mirrors.clearFailures(mirror, false);
            return true;
        }
        if (mirrors.isDueToReconcile(mirror)
                || !mappings.findUnconfirmed(mirror).isEmpty()) {
            mirrors.withLease(mirror, () -> pendingReads.addReconciliation(mirror.pk()));
            return true;
        }
        long seq = mirrors.lastChangeSequence(mirror);
        Optional<MirrorEntryMappingRepository.UnsentChange> unsent = mappings.findNextUnsent(mirror);
        if (unsent.isPresent()) {
            writer.sendChange(mirror, unsent.get());
            return true;
        }
        mirrors.withLease(mirror, () -> {
            mirrors.markSentUpTo(mirror, seq);
            mirrors.clearFailures(mirror, true);
        });
        return false;
    }
}

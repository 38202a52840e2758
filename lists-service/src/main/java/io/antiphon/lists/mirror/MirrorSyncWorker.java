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

/** Works on each mirror that has something to do, on a virtual thread. A partner has only so many at a time. */
@Component
class MirrorSyncWorker extends BackgroundWorker {
    private static final Logger LOG = LoggerFactory.getLogger(MirrorSyncWorker.class);
    private static final int MAX_CONCURRENT = 200;
    private static final int MAX_CONCURRENT_PER_PARTNER = 20;

    /** After these it goes to the back of the queue. */
    private static final int MAX_STEPS_PER_LEASE = 100;

    private final MirrorQueueRepository mirrors;
    private final MirrorLinkRepository links;
    private final PendingReadRepository pendingReadRepository;
    private final RemoteListReader remoteListReader;
    private final RemoteListWriter remoteListWriter;
    private final Set<LeasedMirror> running = ConcurrentHashMap.newKeySet();

    MirrorSyncWorker(
            MirrorQueueRepository mirrors,
            MirrorLinkRepository links,
            PendingReadRepository pendingReadRepository,
            RemoteListReader remoteListReader,
            RemoteListWriter remoteListWriter) {
        super("mirrors");
        this.mirrors = mirrors;
        this.links = links;
        this.pendingReadRepository = pendingReadRepository;
        this.remoteListReader = remoteListReader;
        this.remoteListWriter = remoteListWriter;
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
            while (steps < MAX_STEPS_PER_LEASE && isRunning() && step(mirror)) {
                steps++;
            }
            mirrors.release(mirror, steps == MAX_STEPS_PER_LEASE || !isRunning());
        } catch (RemoteListException e) {
            mirrors.backOff(mirror, String.valueOf(e.getMessage()), e.retryAfter());
        } catch (ListApiException e) {
            mirrors.backOff(mirror, e.getMessage(), Duration.ZERO);
        } catch (OptimisticLockingFailureException e) {
            LOG.debug("Mirror {} is no longer ours.", mirror.pk(), e);
        } catch (RuntimeException e) {
            LOG.error("Mirror {} failed on our side, and is tried again after a pause.", mirror.pk(), e);
            mirrors.backOff(mirror, "lists-service failed. Its log has the cause.", Duration.ZERO);
        }
    }

    /** Reading goes first, so that what is sent rests on all that is known. Gives whether there was anything to do. */
    private boolean step(LeasedMirror mirror) {
        Optional<PendingReadRepository.PendingRead> task = pendingReadRepository.findNext(mirror.pk());
        if (task.isPresent()) {
            remoteListReader.perform(mirror, task.get());
            mirrors.clearFailures(mirror, false);
            return true;
        }
        if (mirrors.isDueToReconcile(mirror) || !links.findUnconfirmed(mirror).isEmpty()) {
            mirrors.withLease(
                    mirror, () -> pendingReadRepository.add(mirror.pk(), PendingReadRepository.Kind.RECONCILE, "", ""));
            return true;
        }
        long seq = mirrors.lastChangeSequence(mirror);
        Optional<MirrorLinkRepository.UnsentChange> unsent = links.findNextUnsent(mirror);
        unsent.ifPresentOrElse(
                next -> remoteListWriter.sendChange(mirror, next),
                () -> mirrors.withLease(mirror, () -> {
                    mirrors.markSentUpTo(mirror, seq);
                    mirrors.clearFailures(mirror, true);
                }));
        return unsent.isPresent();
    }
}

package io.antiphon.lists.mirror;

import io.antiphon.listing.ListRefusal;
import io.antiphon.messaging.Worker;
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
class Runner extends Worker {
    private static final Logger LOG = LoggerFactory.getLogger(Runner.class);
    private static final int AT_A_TIME = 200;
    private static final int OF_A_PARTNER = 20;

    /** After these it goes to the back of the queue. */
    private static final int STEPS = 100;

    private final Mirrors mirrors;
    private final Links links;
    private final Tasks tasks;
    private final Pulling pulling;
    private final Sending sending;
    private final Set<Mirror> running = ConcurrentHashMap.newKeySet();

    Runner(Mirrors mirrors, Links links, Tasks tasks, Pulling pulling, Sending sending) {
        super("mirrors");
        this.mirrors = mirrors;
        this.links = links;
        this.tasks = tasks;
        this.pulling = pulling;
        this.sending = sending;
    }

    @Override
    protected boolean step() {
        Map<String, Long> busy = running.stream()
                .collect(Collectors.groupingBy(mirror -> mirror.household().partnerId(), Collectors.counting()));
        busy.values().removeIf(count -> count < OF_A_PARTNER);
        List<Mirror> claimed = mirrors.claim(Math.min(OF_A_PARTNER, AT_A_TIME - running.size()), busy.keySet());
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

    private void run(Mirror mirror) {
        try {
            int steps = 0;
            while (steps < STEPS && isRunning() && step(mirror)) {
                steps++;
            }
            mirrors.release(mirror, steps == STEPS || !isRunning());
        } catch (RemoteException e) {
            mirrors.backOff(mirror, String.valueOf(e.getMessage()), e.pause());
        } catch (ListRefusal e) {
            mirrors.backOff(mirror, e.getMessage(), Duration.ZERO);
        } catch (OptimisticLockingFailureException e) {
            LOG.debug("Mirror {} is no longer ours.", mirror.pk(), e);
        } catch (RuntimeException e) {
            LOG.error("Mirror {} failed on our side, and is tried again after a pause.", mirror.pk(), e);
            mirrors.backOff(mirror, "lists-service failed. Its log has the cause.", Duration.ZERO);
        }
    }

    /** Reading goes first, so that what is sent rests on all that is known. Gives whether there was anything to do. */
    private boolean step(Mirror mirror) {
        Optional<Tasks.Task> task = tasks.next(mirror.pk());
        if (task.isPresent()) {
            pulling.perform(mirror, task.get());
            mirrors.succeeded(mirror, false);
            return true;
        }
        if (mirrors.isDueToReconcile(mirror) || !links.uncertain(mirror).isEmpty()) {
            mirrors.withLease(mirror, () -> tasks.add(mirror.pk(), Tasks.Kind.RECONCILE, "", ""));
            return true;
        }
        long seq = mirrors.lastChange(mirror);
        Optional<Links.Unsent> unsent = links.nextUnsent(mirror);
        unsent.ifPresentOrElse(
                next -> sending.step(mirror, next),
                () -> mirrors.withLease(mirror, () -> {
                    mirrors.sentUpTo(mirror, seq);
                    mirrors.succeeded(mirror, true);
                }));
        return unsent.isPresent();
    }
}

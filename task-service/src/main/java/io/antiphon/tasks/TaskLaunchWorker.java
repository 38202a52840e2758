package io.antiphon.tasks;

import io.antiphon.clock.PlatformClock;
import io.antiphon.messages.ServiceException;
import io.antiphon.messaging.BackgroundWorker;
import io.antiphon.messaging.RequestSender;
import io.antiphon.tasks.TaskLaunchRepository.DueLaunch;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/**
 * Asks dialog-service to start each task that is due. The request is repeated with the same idempotency key until it
 * gets an answer, so the task starts exactly once.
 */
@Component
class TaskLaunchWorker extends BackgroundWorker {

    private static final Logger LOG = LoggerFactory.getLogger(TaskLaunchWorker.class);
    private static final Duration REQUEST_TIMEOUT = Duration.ofSeconds(20);
    private static final Duration LEASE = REQUEST_TIMEOUT.plusSeconds(10);
    private static final int MAX_CONCURRENT = 500;

    private final TaskLaunchRepository launches;
    private final RequestSender requests;
    private final PlatformClock clock;
    private final AtomicInteger running = new AtomicInteger();

    TaskLaunchWorker(TaskLaunchRepository launches, RequestSender requests, PlatformClock clock) {
        super("launches");
        this.launches = launches;
        this.requests = requests;
        this.clock = clock;
    }

    @Override
    protected boolean step() {
        List<DueLaunch> claimed = launches.claimDue(MAX_CONCURRENT - running.get(), LEASE);
        running.addAndGet(claimed.size());
        claimed.forEach(due -> Thread.startVirtualThread(() -> {
            try {
                launch(due);
            } catch (RuntimeException e) {
                LOG.warn("Launch {} failed. It is tried again when its lease ends: {}", due.pk(), e.toString());
            } finally {
                running.decrementAndGet();
            }
        }));
        return !claimed.isEmpty();
    }

    private void launch(DueLaunch due) {
        try {
            requests.send(due.request(), "launch " + due.pk() + " " + due.dueAt(), REQUEST_TIMEOUT);
        } catch (ServiceException error) {
            if (error.isUnanswered()) {
                throw error;
            }
            LOG.debug("Launch {} was rejected, and is not tried again.", due.pk(), error);
        }
        if (due.trigger() == null) {
            launches.delete(due);
        } else {
            // The next time is counted from now, so a routine runs only once for all the times that it has missed.
            launches.reschedule(due, due.trigger().nextAfter(clock.now()).orElse(null));
        }
    }
}

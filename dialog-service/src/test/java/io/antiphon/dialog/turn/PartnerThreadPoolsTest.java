package io.antiphon.dialog.turn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.antiphon.messages.ServiceException;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class PartnerThreadPoolsTest {
    private final PartnerThreadPools pools = new PartnerThreadPools();

    @Test
    void partnersBacklogHoldsUpOnlyItsOwnWork() {
        int backlog = 10 * PartnerThreadPools.THREADS;
        var started = new Semaphore(0);
        var release = new Semaphore(0);
        try (var callers = Executors.newVirtualThreadPerTaskExecutor()) {
            try {
                for (int i = 0; i < backlog; i++) {
                    callers.execute(() -> pools.compute("busy", () -> {
                        started.release();
                        release.acquireUninterruptibly();
                        return "late";
                    }));
                }
                started.acquireUninterruptibly(PartnerThreadPools.THREADS);

                assertThat(pools.compute("quiet", () -> "at once")).isEqualTo("at once");
                assertThat(started.availablePermits()).isZero();
            } finally {
                release.release(backlog);
            }
        }
    }

    @Test
    void refusalReachesTheCallerAsItIs() {
        ServiceException error = ServiceException.invalid("No.");

        assertThatThrownBy(() -> pools.compute("any", () -> {
                    throw error;
                }))
                .isSameAs(error);
    }
}

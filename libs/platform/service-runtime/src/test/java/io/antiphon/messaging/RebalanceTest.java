package io.antiphon.messaging;

import static io.antiphon.messaging.Installation.TIMEOUT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.antiphon.messages.ServiceException;
import io.antiphon.messaging.Bank.Balance;
import io.antiphon.messaging.Bank.Deposit;
import io.antiphon.testing.BackgroundThreads;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RebalanceTest {

    @Test
    void noUpdateIsLostOrDuplicatedWhileInstancesStartAndStop() {
        try (var installation = new Installation()) {
            var first = installation.startBank();
            RequestSender sender = installation.startCaller();
            var stop = new AtomicBoolean();
            var total = new AtomicInteger();
            var sent = BackgroundThreads.start(() -> BackgroundThreads.all(16, client -> {
                int count = 0;
                for (; !stop.get(); count++) {
                    depositUntilAnswered(sender, "account " + client % 4, client + "/" + count);
                    total.incrementAndGet();
                }
                return count;
            }));

            installation.startBank();
            awaitProgress(total);
            first.close();
            awaitProgress(total);
            stop.set(true);

            int deposits = sent.join().stream().mapToInt(count -> count).sum();
            assertThat(IntStream.range(0, 4)
                            .map(i -> sender.send(new Balance("account " + i), TIMEOUT))
                            .sum())
                    .isEqualTo(deposits);
        }
    }

    private static void awaitProgress(AtomicInteger total) {
        int target = total.get() + 500;
        await().atMost(TIMEOUT).until(() -> total.get() > target);
    }

    private static void depositUntilAnswered(RequestSender sender, String account, String id) {
        while (true) {
            try {
                sender.send(new Deposit(account, 1), id, Duration.ofSeconds(5));
                return;
            } catch (ServiceException e) {
                assertThat(e.status()).isIn(503, 504);
            }
        }
    }
}

package io.antiphon.messaging;

import io.antiphon.messages.Refusal;
import static io.antiphon.messaging.Installation.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.antiphon.messaging.Bank.Balance;
import io.antiphon.messaging.Bank.Deposit;
import io.antiphon.testing.Background;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RebalanceTest {

    @Test
    void noUpdateIsLostOrDoubledWhileInstancesComeAndGo() {
        try (var installation = new Installation()) {
            var first = installation.bank();
            Requests front = installation.front();
            var stop = new AtomicBoolean();
            var total = new AtomicInteger();
            var sent = Background.start(() -> Background.all(16, client -> {
                int count = 0;
                for (; !stop.get(); count++) {
                    depositUntilAnswered(front, "account " + client % 4, client + "/" + count);
                    total.incrementAndGet();
                }
                return count;
            }));

            installation.bank();
            awaitProgress(total);
            first.close();
            awaitProgress(total);
            stop.set(true);

            int deposits = sent.join().stream().mapToInt(count -> count).sum();
            assertThat(IntStream.range(0, 4)
                            .map(i -> front.ask(new Balance("account " + i), PATIENCE))
                            .sum())
                    .isEqualTo(deposits);
        }
    }

    private static void awaitProgress(AtomicInteger total) {
        int target = total.get() + 500;
        await().atMost(PATIENCE).until(() -> total.get() > target);
    }

    private static void depositUntilAnswered(Requests front, String account, String id) {
        while (true) {
            try {
                front.ask(new Deposit(account, 1), id, Duration.ofSeconds(5));
                return;
            } catch (Refusal refusal) {
                assertThat(refusal.status()).isIn(503, 504);
            }
        }
    }
}

package io.antiphon.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.antiphon.testing.TestServers;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

class BatchedQueryTest {
    @Test
    void eachCallerGetsItsOwnRowAndOnlyTheBadKeyFails() {
        TestServers servers = TestServers.shared();
        var gate = new Semaphore(0);
        var reads = new BatchedQuery<String, Integer>(
                JdbcClient.create(new DriverManagerDataSource(servers.jdbcUrl(), servers.user(), servers.password())),
                "select 60 / key1::int as share where key1 <> '7'",
                List.of(key -> key),
                (key, row) -> {
                    if (key.equals("1")) {
                        gate.acquireUninterruptibly();
                    }
                    return row.getInt("share");
                });

        for (List<String> keys : List.of(List.of("2", "7", "3", "2"), List.of("2", "7", "3", "2", "0"))) {
            var first = CompletableFuture.supplyAsync(() -> reads.read("1"), Thread::startVirtualThread);
            await().until(gate::hasQueuedThreads);
            var threads = new ArrayList<Thread>();
            var queued = keys.stream()
                    .map(key -> CompletableFuture.supplyAsync(
                            () -> reads.read(key), work -> threads.add(Thread.startVirtualThread(work))))
                    .toList();
            await().until(() -> threads.stream().allMatch(thread -> thread.getState() == Thread.State.WAITING));
            gate.release();

            assertThat(first.join()).contains(60);
            assertThat(queued.subList(0, 4)).map(read -> read.join().orElse(-1)).containsExactly(30, -1, 20, 30);
            queued.stream()
                    .skip(4)
                    .forEach(read ->
                            assertThatThrownBy(read::join).hasCauseInstanceOf(DataIntegrityViolationException.class));
        }
    }
}

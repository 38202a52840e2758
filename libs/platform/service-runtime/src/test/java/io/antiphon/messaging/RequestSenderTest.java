package io.antiphon.messaging;

import static io.antiphon.messaging.Installation.TIMEOUT;
import static io.antiphon.messaging.Installation.newAccountId;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.awaitility.Awaitility.await;

import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import io.antiphon.messages.ServiceException;
import io.antiphon.messaging.Bank.Balance;
import io.antiphon.messaging.Bank.Deposit;
import io.antiphon.messaging.Bank.DepositElsewhere;
import io.antiphon.messaging.Bank.Echo;
import io.antiphon.messaging.Bank.Erase;
import io.antiphon.testing.BackgroundThreads;
import io.antiphon.testing.ThreadGate;
import java.sql.Connection;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionSynchronizationManager;

class RequestSenderTest {

    private static final Installation INSTALLATION = new Installation();
    private static ConfigurableApplicationContext bank;
    private static RequestSender sender;

    private final String account = newAccountId();
    private final ThreadGate gate = new ThreadGate();

    @BeforeAll
    static void start() {
        bank = INSTALLATION.startBank("antiphon.messaging.max-per-lane=250");
        sender = INSTALLATION.startCaller();
        sender.send(new Balance("warm"), TIMEOUT);
    }

    @AfterAll
    static void stop() {
        INSTALLATION.close();
    }

    @AfterEach
    void openGateAndResetClock() {
        gate.open();
        INSTALLATION.bankClock.reset();
    }

    @Test
    void requestsOfOneKeyRunInTheOrderSent() {
        var order = new CopyOnWriteArrayList<Integer>();
        IntStream.range(0, 50)
                .forEach(i -> sender.sendWithoutReply(
                        new Deposit(account, 1, Bank.registerHook(() -> order.add(i))), TIMEOUT));

        assertThat(deposit(0)).isEqualTo(50);
        assertThat(order).isEqualTo(IntStream.range(0, 50).boxed().toList());
    }

    @Test
    void concurrentRequestsOfOneKeyLoseNoUpdate() {
        assertThat(BackgroundThreads.all(200, i -> deposit(1)))
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.rangeClosed(1, 200).boxed().toList());
    }

    @Test
    void slowRequestDelaysNeitherItsPartitionNorQueriesOnItsKey() throws Exception {
        var slow = startBlockedDeposit(5);

        assertThat(BackgroundThreads.all(20, i -> sender.send(new Deposit(newAccountId(), 1), TIMEOUT)))
                .containsOnly(1);
        assertThat(balance()).isZero();
        assertThat(slow).isNotDone();
    }

    @Test
    void handlerRunsOnAVirtualThreadOutsideAnyTransaction() {
        var seen = new ArrayList<Boolean>();
        sender.send(
                new Deposit(account, 1, Bank.registerHook(() -> {
                    seen.add(Thread.currentThread().isVirtual());
                    seen.add(TransactionSynchronizationManager.isActualTransactionActive());
                })),
                TIMEOUT);

        assertThat(seen).containsExactly(true, false);
    }

    @Test
    void handlerCanQueryItsOwnKey() {
        deposit(7);
        var seen = new AtomicInteger();

        sender.send(new Deposit(account, 1, Bank.registerHook(() -> seen.set(balance()))), TIMEOUT);

        assertThat(seen).hasValue(7);
    }

    @Test
    void requestWhoseDeadlinePassesInTheLaneNeverRunsAndDoesNotLetOthersOvertake() throws Exception {
        var slow = startBlockedDeposit(5);

        ServiceException error = errorOf(() -> sender.send(new Deposit(account, 100), Duration.ofMillis(300)));
        sender.sendWithoutReply(
                new Deposit(
                        account,
                        1,
                        Bank.registerHook(() -> assertThat(balance()).isEqualTo(5))),
                TIMEOUT);
        assertThat(balance()).isZero();
        gate.open();

        assertThat(error.status()).isIn(503, 504);
        assertThat(slow.join()).isEqualTo(5);
        assertThat(deposit(0)).isEqualTo(6);
    }

    @Test
    void requestPastItsDeadlineDoesNotRunAndReturns503() throws Exception {
        var slow = startBlockedDeposit(5);
        var late = BackgroundThreads.start(() -> errorOf(() -> sender.send(new Deposit(account, 100), TIMEOUT)));
        await().until(() -> bank.getBean(RequestListener.class).inFlight() == 2);

        INSTALLATION.bankClock.advance(TIMEOUT);
        gate.open();

        assertThat(late.join().status()).isEqualTo(503);
        assertThat(slow.join()).isEqualTo(5);
        INSTALLATION.bankClock.reset();
        assertThat(balance()).isEqualTo(5);
    }

    @Test
    void requestThatTimesOutWhileRunningReturns504AndItsRetryGetsTheResponse() throws Exception {
        var deposit = new Deposit(account, 5, Bank.registerHook(gate::pass));

        assertThat(errorOf(() -> sender.send(deposit, "id", Duration.ofMillis(500)))
                        .status())
                .isEqualTo(504);
        gate.open();

        assertThat(sender.send(deposit, "id", TIMEOUT)).isEqualTo(5);
        assertThat(balance()).isEqualTo(5);
    }

    @Test
    void repeatedIdempotencyKeyGetsTheFirstResponseAndRunsOnce() {
        var runs = new AtomicInteger();
        var deposit = new Deposit(account, 5, Bank.registerHook(runs::incrementAndGet));

        assertThat(BackgroundThreads.all(20, i -> sender.send(deposit, "id", TIMEOUT)))
                .containsOnly(5);
        deposit(1);

        assertThat(sender.send(deposit, "id", TIMEOUT)).isEqualTo(5);
        assertThat(runs).hasValue(1);
    }

    @Test
    void idempotencyKeyIsScopedToItsSubjectAndType() {
        sender.send(new Deposit(account, 5), "id", TIMEOUT);

        assertThat(sender.send(new Deposit(newAccountId(), 1), "id", TIMEOUT)).isEqualTo(1);
        assertThat(sender.send(new DepositElsewhere(account, 1), "id", TIMEOUT)).isEqualTo(6);
    }

    @Test
    void storedResponseIsDeletedOnErasureOrExpiry() {
        String other = newAccountId();
        sender.send(new Deposit(account, 5), "id", TIMEOUT);
        sender.send(new Deposit(other, 5), "id", TIMEOUT);

        sender.send(new Erase(account), TIMEOUT);
        assertThat(sender.send(new Deposit(account, 1), "id", TIMEOUT)).isEqualTo(1);
        assertThat(sender.send(new Deposit(other, 1), "id", TIMEOUT)).isEqualTo(5);

        INSTALLATION.bankClock.advance(Duration.ofHours(25));
        bank.getBean(MessagingCleanupJob.class).deleteExpired();
        INSTALLATION.bankClock.reset();
        assertThat(sender.send(new Deposit(other, 1), "id", TIMEOUT)).isEqualTo(6);
    }

    @Test
    void replyWaitsForTheCommitAndALockedRowDelaysNoOtherRequest() throws Exception {
        deposit(1);
        CompletableFuture<Integer> blocked;
        try (Connection locker = bank.getBean(DataSource.class).getConnection();
                var lock = locker.prepareStatement("select from accounts where id = ? for update")) {
            locker.setAutoCommit(false);
            lock.setString(1, account);
            lock.execute();
            blocked = BackgroundThreads.start(() -> deposit(1));
            await().until(() -> jdbc().sql("select count(*) from pg_locks where not granted")
                            .query(Long.class)
                            .single()
                    > 0);

            assertThat(sender.send(new Deposit(newAccountId(), 3), TIMEOUT)).isEqualTo(3);
            assertThat(blocked).isNotDone();
            locker.rollback();
        }
        assertThat(blocked.join()).isEqualTo(2);
    }

    @Test
    void concurrentRequestsShareCommits() throws Exception {
        var deposits = BackgroundThreads.start(() -> BackgroundThreads.all(
                100, i -> sender.send(new Deposit(account + i, 1, Bank.registerHook(gate::pass)), TIMEOUT)));
        gate.awaitArrivals(100);
        gate.open();

        assertThat(deposits.join()).containsOnly(1);
        assertThat(jdbc().sql("select count(distinct tx) from accounts where starts_with(id, ?)")
                        .param(account)
                        .query(Integer.class)
                        .single())
                .isLessThan(100);
    }

    @Test
    void failedWriteDoesNotFailOtherRequestsInItsBatch() throws Exception {
        var statuses = BackgroundThreads.start(() -> BackgroundThreads.all(40, i -> {
            try {
                return sender.send(
                        new Deposit(account + i, i % 10 == 5 ? -1 : 1, Bank.registerHook(gate::pass)), TIMEOUT);
            } catch (ServiceException e) {
                return e.status();
            }
        }));
        gate.awaitArrivals(40);
        gate.open();

        assertThat(statuses.join())
                .isEqualTo(IntStream.range(0, 40)
                        .mapToObj(i -> i % 10 == 5 ? 500 : 1)
                        .toList());
    }

    @Test
    void concurrentUpdatesByTwoInstancesAreBothKept() throws Exception {
        var firstOwner = startBlockedDeposit(5);

        assertThat(sender.send(new DepositElsewhere(account, 10), TIMEOUT)).isEqualTo(10);
        gate.open();

        assertThat(firstOwner.join()).isEqualTo(15);
    }

    @Test
    void errorReachesTheCallerAndDiscardsTheWork() {
        String reject = Bank.registerHook(() -> {
            throw new ServiceException(409, "FROZEN", "The account is frozen.", Map.of("until", "Monday"));
        });

        ServiceException error = errorOf(() -> sender.send(new Deposit(account, 5, reject), "id", TIMEOUT));

        assertThat(error).hasMessage("The account is frozen.");
        assertThat(List.of(error.status(), error.code(), error.details()))
                .containsExactly(409, "FROZEN", Map.of("until", "Monday"));
        assertThat(sender.send(new Deposit(account, 1), "id", TIMEOUT)).isEqualTo(1);
    }

    @Test
    void fullLaneRejectsImmediatelyAndNamesTheLimit() throws Exception {
        var slow = startBlockedDeposit(1);
        IntStream.range(1, 250).forEach(i -> sender.sendWithoutReply(new Deposit(account, 0), TIMEOUT));

        ServiceException error = errorOf(() -> deposit(1));

        assertThat(error.status()).isEqualTo(503);
        assertThat(error).hasMessageContaining("max-per-lane");
        assertThat(slow).isNotDone();
        gate.open();
        await().atMost(TIMEOUT).until(() -> bank.getBean(RequestListener.class).inFlight() == 0);
    }

    @Test
    void repliesReachTheirSenderWithMoreInstancesThanPartitions() {
        List<RequestSender> senders = List.of(sender, INSTALLATION.startCaller(), INSTALLATION.startCaller());

        List<String> answers =
                BackgroundThreads.all(60, i -> senders.get(i % 3).send(new Echo(account + i, "call " + i), TIMEOUT));

        assertThat(answers)
                .isEqualTo(IntStream.range(0, 60).mapToObj(i -> "call " + i).toList());
    }

    @Test
    void messagesMayBeLargerThanAKafkaRecord() {
        List<String> texts =
                IntStream.range(0, 3).mapToObj(i -> (i + "é🎉").repeat(500_000)).toList();

        assertThat(BackgroundThreads.all(
                        3,
                        i -> sender.send(new Echo(account, texts.get(i)), TIMEOUT)
                                .equals(texts.get(i))))
                .containsOnly(true);
    }

    @Test
    void readerIgnoresNewFieldsButRejectsANewVersion() {
        assertThat(sender.send(new NextRelease.Echo(account, "hello", true), TIMEOUT))
                .isEqualTo("hello");
        assertThat(errorOf(() -> sender.send(new NextRelease.Balance(account), TIMEOUT)))
                .hasMessageContaining("does not know version 2 of Balance");
    }

    /** The bank's requests as a later release might send them. */
    private interface NextRelease {
        @Message(owner = "bank", name = "Echo")
        record Echo(String key, String text, boolean loud) implements Query<String> {}

        @Message(owner = "bank", name = "Balance", version = 2)
        record Balance(String key) implements Query<Integer> {}
    }

    private CompletableFuture<Integer> startBlockedDeposit(int amount) throws InterruptedException {
        var deposit = BackgroundThreads.start(() ->
                sender.send(new Deposit(account, amount, Bank.registerHook(gate::pass)), TIMEOUT.multipliedBy(2)));
        gate.awaitArrivals(1);
        return deposit;
    }

    private int deposit(int amount) {
        return sender.send(new Deposit(account, amount), TIMEOUT);
    }

    private int balance() {
        return sender.send(new Balance(account), TIMEOUT);
    }

    private static JdbcClient jdbc() {
        return bank.getBean(JdbcClient.class);
    }

    private static ServiceException errorOf(Runnable call) {
        return catchThrowableOfType(ServiceException.class, call::run);
    }
}

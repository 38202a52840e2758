package io.antiphon.messaging;

import static io.antiphon.messaging.Installation.PATIENCE;
import static io.antiphon.messaging.Installation.account;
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
    private static RequestSender front;

    private final String account = account();
    private final ThreadGate gate = new ThreadGate();

    @BeforeAll
    static void start() {
        bank = INSTALLATION.bank("antiphon.messaging.max-per-lane=250");
        front = INSTALLATION.front();
        front.send(new Balance("warm"), PATIENCE);
    }

    @AfterAll
    static void stop() {
        INSTALLATION.close();
    }

    @AfterEach
    void letGo() {
        gate.open();
        INSTALLATION.bankClock.reset();
    }

    @Test
    void requestsOfOneKeyRunInTheOrderSent() {
        var order = new CopyOnWriteArrayList<Integer>();
        IntStream.range(0, 50)
                .forEach(i -> front.sendWithoutReply(new Deposit(account, 1, Bank.step(() -> order.add(i))), PATIENCE));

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
        var slow = held(5);

        assertThat(BackgroundThreads.all(20, i -> front.send(new Deposit(account(), 1), PATIENCE)))
                .containsOnly(1);
        assertThat(balance()).isZero();
        assertThat(slow).isNotDone();
    }

    @Test
    void handlerRunsOnAVirtualThreadOutsideAnyTransaction() {
        var seen = new ArrayList<Boolean>();
        front.send(
                new Deposit(account, 1, Bank.step(() -> {
                    seen.add(Thread.currentThread().isVirtual());
                    seen.add(TransactionSynchronizationManager.isActualTransactionActive());
                })),
                PATIENCE);

        assertThat(seen).containsExactly(true, false);
    }

    @Test
    void handlerCanAskAboutItsOwnKey() {
        deposit(7);
        var seen = new AtomicInteger();

        front.send(new Deposit(account, 1, Bank.step(() -> seen.set(balance()))), PATIENCE);

        assertThat(seen).hasValue(7);
    }

    @Test
    void requestWhoseDeadlinePassesInTheLaneNeverRunsAndDoesNotLetOthersOvertake() throws Exception {
        var slow = held(5);

        ServiceException serviceException =
                refusalOf(() -> front.send(new Deposit(account, 100), Duration.ofMillis(300)));
        front.sendWithoutReply(
                new Deposit(account, 1, Bank.step(() -> assertThat(balance()).isEqualTo(5))), PATIENCE);
        assertThat(balance()).isZero();
        gate.open();

        assertThat(serviceException.status()).isIn(503, 504);
        assertThat(slow.join()).isEqualTo(5);
        assertThat(deposit(0)).isEqualTo(6);
    }

    @Test
    void requestPastItsDeadlineIsDroppedUnrunWith503() throws Exception {
        var slow = held(5);
        var late = BackgroundThreads.start(() -> refusalOf(() -> front.send(new Deposit(account, 100), PATIENCE)));
        await().until(() -> bank.getBean(RequestListener.class).inFlight() == 2);

        INSTALLATION.bankClock.advance(PATIENCE);
        gate.open();

        assertThat(late.join().status()).isEqualTo(503);
        assertThat(slow.join()).isEqualTo(5);
        INSTALLATION.bankClock.reset();
        assertThat(balance()).isEqualTo(5);
    }

    @Test
    void requestThatOutlastsItsCallerGives504AndItsRetryGetsTheAnswer() throws Exception {
        var deposit = new Deposit(account, 5, Bank.step(gate::pass));

        assertThat(refusalOf(() -> front.send(deposit, "id", Duration.ofMillis(500)))
                        .status())
                .isEqualTo(504);
        gate.open();

        assertThat(front.send(deposit, "id", PATIENCE)).isEqualTo(5);
        assertThat(balance()).isEqualTo(5);
    }

    @Test
    void repeatedIdGetsTheFirstAnswerAndRunsOnce() {
        var runs = new AtomicInteger();
        var deposit = new Deposit(account, 5, Bank.step(runs::incrementAndGet));

        assertThat(BackgroundThreads.all(20, i -> front.send(deposit, "id", PATIENCE)))
                .containsOnly(5);
        deposit(1);

        assertThat(front.send(deposit, "id", PATIENCE)).isEqualTo(5);
        assertThat(runs).hasValue(1);
    }

    @Test
    void idCountsOnlyWithinItsSubjectAndType() {
        front.send(new Deposit(account, 5), "id", PATIENCE);

        assertThat(front.send(new Deposit(account(), 1), "id", PATIENCE)).isEqualTo(1);
        assertThat(front.send(new DepositElsewhere(account, 1), "id", PATIENCE)).isEqualTo(6);
    }

    @Test
    void storedAnswerGoesWithItsSubjectOrWhenItExpires() {
        String other = account();
        front.send(new Deposit(account, 5), "id", PATIENCE);
        front.send(new Deposit(other, 5), "id", PATIENCE);

        front.send(new Erase(account), PATIENCE);
        assertThat(front.send(new Deposit(account, 1), "id", PATIENCE)).isEqualTo(1);
        assertThat(front.send(new Deposit(other, 1), "id", PATIENCE)).isEqualTo(5);

        INSTALLATION.bankClock.advance(Duration.ofHours(25));
        bank.getBean(ExpiredRowsCleanup.class).deleteExpired();
        INSTALLATION.bankClock.reset();
        assertThat(front.send(new Deposit(other, 1), "id", PATIENCE)).isEqualTo(6);
    }

    @Test
    void replyWaitsForTheCommitAndALockedRowHoldsUpNobodyElse() throws Exception {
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

            assertThat(front.send(new Deposit(account(), 3), PATIENCE)).isEqualTo(3);
            assertThat(blocked).isNotDone();
            locker.rollback();
        }
        assertThat(blocked.join()).isEqualTo(2);
    }

    @Test
    void concurrentRequestsShareCommits() throws Exception {
        var deposits = BackgroundThreads.start(() -> BackgroundThreads.all(
                100, i -> front.send(new Deposit(account + i, 1, Bank.step(gate::pass)), PATIENCE)));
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
    void requestWhoseWriteFailsDoesNotFailThoseItSharedACommitWith() throws Exception {
        var statuses = BackgroundThreads.start(() -> BackgroundThreads.all(40, i -> {
            try {
                return front.send(new Deposit(account + i, i % 10 == 5 ? -1 : 1, Bank.step(gate::pass)), PATIENCE);
            } catch (ServiceException serviceException) {
                return serviceException.status();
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
    void rowVersionKeepsBothUpdatesOfTwoOwners() throws Exception {
        var firstOwner = held(5);

        assertThat(front.send(new DepositElsewhere(account, 10), PATIENCE)).isEqualTo(10);
        gate.open();

        assertThat(firstOwner.join()).isEqualTo(15);
    }

    @Test
    void refusalReachesTheCallerAndDiscardsTheWork() {
        String refuse = Bank.step(() -> {
            throw new ServiceException(409, "FROZEN", "The account is frozen.", Map.of("until", "Monday"));
        });

        ServiceException serviceException =
                refusalOf(() -> front.send(new Deposit(account, 5, refuse), "id", PATIENCE));

        assertThat(serviceException).hasMessage("The account is frozen.");
        assertThat(List.of(serviceException.status(), serviceException.code(), serviceException.details()))
                .containsExactly(409, "FROZEN", Map.of("until", "Monday"));
        assertThat(front.send(new Deposit(account, 1), "id", PATIENCE)).isEqualTo(1);
    }

    @Test
    void fullLaneRefusesAtOnceAndNamesTheLimit() throws Exception {
        var slow = held(1);
        IntStream.range(1, 250).forEach(i -> front.sendWithoutReply(new Deposit(account, 0), PATIENCE));

        ServiceException serviceException = refusalOf(() -> deposit(1));

        assertThat(serviceException.status()).isEqualTo(503);
        assertThat(serviceException).hasMessageContaining("max-per-lane");
        assertThat(slow).isNotDone();
        gate.open();
        await().atMost(PATIENCE).until(() -> bank.getBean(RequestListener.class).inFlight() == 0);
    }

    @Test
    void repliesReachTheInstanceThatAskedWithMoreInstancesThanPartitions() {
        List<RequestSender> fronts = List.of(front, INSTALLATION.front(), INSTALLATION.front());

        List<String> answers =
                BackgroundThreads.all(60, i -> fronts.get(i % 3).send(new Echo(account + i, "call " + i), PATIENCE));

        assertThat(answers)
                .isEqualTo(IntStream.range(0, 60).mapToObj(i -> "call " + i).toList());
    }

    @Test
    void messagesNeedNotFitInOneRecord() {
        List<String> texts =
                IntStream.range(0, 3).mapToObj(i -> (i + "é🎉").repeat(500_000)).toList();

        assertThat(BackgroundThreads.all(
                        3,
                        i -> front.send(new Echo(account, texts.get(i)), PATIENCE)
                                .equals(texts.get(i))))
                .containsOnly(true);
    }

    @Test
    void readerIgnoresNewFieldsButRefusesANewVersion() {
        assertThat(front.send(new Later.Echo(account, "hello", true), PATIENCE)).isEqualTo("hello");
        assertThat(refusalOf(() -> front.send(new Later.Balance(account), PATIENCE)))
                .hasMessageContaining("does not know version 2 of Balance");
    }

    /** The bank's requests as a later release might send them. */
    private interface Later {
        @Message(owner = "bank", name = "Echo")
        record Echo(String key, String text, boolean loud) implements Query<String> {}

        @Message(owner = "bank", name = "Balance", version = 2)
        record Balance(String key) implements Query<Integer> {}
    }

    private CompletableFuture<Integer> held(int amount) throws InterruptedException {
        var deposit = BackgroundThreads.start(
                () -> front.send(new Deposit(account, amount, Bank.step(gate::pass)), PATIENCE.multipliedBy(2)));
        gate.awaitArrivals(1);
        return deposit;
    }

    private int deposit(int amount) {
        return front.send(new Deposit(account, amount), PATIENCE);
    }

    private int balance() {
        return front.send(new Balance(account), PATIENCE);
    }

    private static JdbcClient jdbc() {
        return bank.getBean(JdbcClient.class);
    }

    private static ServiceException refusalOf(Runnable call) {
        return catchThrowableOfType(ServiceException.class, call::run);
    }
}

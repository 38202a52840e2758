package io.antiphon.messaging;

import static io.antiphon.messaging.Installation.TIMEOUT;
import static io.antiphon.messaging.Installation.newAccountId;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.antiphon.messages.ServiceException;
import io.antiphon.messaging.Bank.Deposit;
import io.antiphon.messaging.Bank.Erase;
import io.antiphon.testing.BackgroundThreads;
import io.antiphon.testing.TestServers;
import io.antiphon.testing.ThreadGate;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.core.simple.JdbcClient;

class FactsTest {

    private static final Installation INSTALLATION = new Installation();
    private static ConfigurableApplicationContext bank;
    private static RequestSender sender;

    private final String account = newAccountId();

    @BeforeAll
    static void start() {
        bank = INSTALLATION.startBank();
        INSTALLATION.startBank();
        sender = INSTALLATION.startCaller();
    }

    @AfterAll
    static void stop() {
        INSTALLATION.close();
    }

    @Test
    void factsOfOneKeyAreHandledInOrder() {
        BackgroundThreads.all(60, i -> deposit(1));

        awaitAudit(IntStream.rangeClosed(1, 60).boxed().toArray(Integer[]::new));
    }

    @Test
    void workThatDoesNotCommitPublishesNothing() {
        assertThatThrownBy(() -> deposit(-1)).isInstanceOf(ServiceException.class);
        deposit(2);

        awaitAudit(2);
    }

    @Test
    void factThatADeadInstanceLeftInTheOutboxIsSent() {
        SqlWrite entry = bank.getBean(Outbox.class).entry(new Bank.Deposited(account, 9));

        bank.getBean(CommitBatcher.class).commitInBatch(List.of(entry));

        awaitAudit(9);
    }

    @Test
    void repeatedFactHasOneEffect() {
        deposit(1);
        awaitAudit(1);

        replayFacts();
        deposit(1);

        awaitAudit(1, 2);
    }

    @Test
    void factThatKeepsFailingBecomesADeadLetterAndBlocksNothing() {
        failAuditOf(1);

        deposit(1);
        deposit(1);

        awaitAudit(2);
        ConsumerRecord<String, byte[]> letter = awaitDeadLetter();
        assertThat(WireFormat.JSON.readValue(letter.value(), Bank.Deposited.class))
                .isEqualTo(new Bank.Deposited(account, 1));
        assertThat(WireFormat.envelope(letter, WireFormat.DeadLetterEnvelope.class)
                        .orElseThrow()
                        .error())
                .contains("IllegalStateException");
    }

    @Test
    void recordWithAnInvalidEnvelopeBecomesADeadLetter() throws Exception {
        bank.getBean(KafkaClients.class)
                .send(WireFormat.record(
                        topics().factsOf("bank"), null, account, "{}".getBytes(UTF_8), account.getBytes(UTF_8)))
                .get();
        deposit(1);

        awaitAudit(1);
        assertThat(awaitDeadLetter().value()).asString(UTF_8).isEqualTo(account);
    }

    @Test
    void factIsRetriedUntilADatabaseOutageEnds() {
        var failures = new AtomicInteger(4);
        Bank.HOOKS.put("audit " + account + " 1", () -> {
            if (failures.getAndDecrement() > 0) {
                throw new DataAccessResourceFailureException("The database is away");
            }
        });

        deposit(1);
        deposit(1);

        awaitAudit(1, 2);
    }

    @Test
    void factIsRetriedUntilAnotherServiceIsAvailable() {
        var failures = new AtomicInteger(4);
        Bank.HOOKS.put("audit " + account + " 1", () -> {
            if (failures.getAndDecrement() > 0) {
                throw ServiceException.notRun("It is away.");
            }
        });

        deposit(1);

        awaitAudit(1);
    }

    @Test
    void replayedFactDoesNotRestoreErasedData() {
        deposit(5);
        awaitAudit(5);

        sender.send(new Erase(account), TIMEOUT);
        replayFacts();
        deposit(1);

        awaitAudit(1);
    }

    @Test
    void factThatIsBeingHandledDuringAnErasureWritesNothing() throws Exception {
        var gate = new ThreadGate();
        Bank.HOOKS.put("audit " + account + " 5", gate::pass);
        deposit(5);
        gate.awaitArrivals(1);

        sender.send(new Erase(account), TIMEOUT);
        gate.open();
        deposit(1);

        awaitAudit(1);
    }

    @Test
    void erasureTombstonesDeadLetters() {
        failAuditOf(1);
        deposit(1);
        String id = awaitDeadLetter().key();

        sender.send(new Erase(account), TIMEOUT);

        await().atMost(TIMEOUT)
                .until(() -> read(topics().deadLetters()).stream()
                        .anyMatch(record -> record.key().equals(id) && record.value() == null));
    }

    @Test
    void factTooLargeForKafkaIsRejectedBeforeItCanBlockTheOutbox() {
        assertThatThrownBy(() -> bank.getBean(Outbox.class).entry(new Bank.Deposited("x".repeat(600_000), 1)))
                .hasMessageContaining("is over the limit of 524288");
    }

    private int deposit(int amount) {
        return sender.send(new Deposit(account, amount), TIMEOUT);
    }

    private void failAuditOf(int balance) {
        Bank.HOOKS.put("audit " + account + " " + balance, () -> {
            throw new IllegalStateException("Poison");
        });
    }

    private void awaitAudit(Integer... balances) {
        var audit = bank.getBean(JdbcClient.class)
                .sql("select balance from audit where account = ? order by seq")
                .param(account)
                .query(Integer.class);
        await().atMost(TIMEOUT).until(() -> audit.list().contains(balances[balances.length - 1]));
        assertThat(audit.list()).containsExactly(balances);
    }

    private ConsumerRecord<String, byte[]> awaitDeadLetter() {
        return await().atMost(TIMEOUT)
                .until(
                        () -> read(topics().deadLetters()).stream()
                                .filter(record ->
                                        record.value() != null && new String(record.value(), UTF_8).contains(account))
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
    }

    private void replayFacts() {
        var facts = read(topics().factsOf("bank")).stream()
                .filter(record -> record.key().equals(account))
                .toList();
        assertThat(facts)
                .isNotEmpty()
                .allSatisfy(fact -> bank.getBean(KafkaClients.class)
                        .send(new ProducerRecord<>(fact.topic(), null, fact.key(), fact.value(), fact.headers()))
                        .get());
    }

    private static KafkaTopics topics() {
        return bank.getBean(KafkaClients.class).topics();
    }

    private static List<ConsumerRecord<String, byte[]>> read(String topic) {
        Map<String, Object> settings =
                Map.of("bootstrap.servers", TestServers.shared().kafka(), "auto.offset.reset", "earliest");
        try (var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer())) {
            var partitions = consumer.partitionsFor(topic).stream()
                    .map(info -> new TopicPartition(topic, info.partition()))
                    .toList();
            consumer.assign(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            var records = new ArrayList<ConsumerRecord<String, byte[]>>();
            while (partitions.stream().anyMatch(partition -> consumer.position(partition) < ends.get(partition))) {
                consumer.poll(Duration.ofMillis(100)).forEach(records::add);
            }
            return records;
        }
    }
}

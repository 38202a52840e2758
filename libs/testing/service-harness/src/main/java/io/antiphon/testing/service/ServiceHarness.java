package io.antiphon.testing.service;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.clock.MovableClock;
import io.antiphon.embedded.FreePorts;
import io.antiphon.messages.Command;
import io.antiphon.messages.Fact;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.ServiceRequest;
import io.antiphon.messaging.BackgroundWorker;
import io.antiphon.messaging.RequestSender;
import io.antiphon.testing.TestServers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Starts one service's Spring application for tests, with its own database and its own Kafka topics.
 *
 * <p>Starting takes seconds, so keep the harness in a static field that all tests of the module share, and give each
 * test its own skills and users.
 *
 * <pre>{@code
 * static final ServiceHarness ALERTS = ServiceHarness.start("alerts", AlertsService.application());
 *
 * ALERTS.answer(FindTokenUser.class, request -> tokenUser);
 * ALERTS.send(new CallAlertsApi(grant, createTimer));
 * ALERTS.advanceClock(Duration.ofMinutes(10));
 * AlertsRang rang = ALERTS.awaitFact(AlertsRang.class, fact -> fact.skill().equals(skill));
 * }</pre>
 */
public final class ServiceHarness {

    /** The operator's API key. */
    public static final String ADMIN_KEY = "the-operators-test-key";

    /** Guards against a hung test. It is far above the time that any step takes. */
    private static final Duration TIMEOUT = Duration.ofSeconds(60);

    private final String service;
    private final TestDatabase database;
    private final TestTopics topics;
    private final FakeServices otherServices;
    private final MovableClock clock = newClock();
    private final int port = FreePorts.next();
    private final ConfigurableApplicationContext context;

    private ServiceHarness(String service, SpringApplicationBuilder application, String... properties) {
        String namespace = "test_" + UUID.randomUUID().toString().substring(0, 8);
        this.service = service;
        this.database = new TestDatabase(TestServers.shared(), namespace);
        this.topics = new TestTopics(TestServers.shared().kafka(), namespace);
        this.otherServices = new FakeServices(topics);
        this.context = run(application, port, properties);
    }

    /**
     * Starts the service. It may call loopback addresses only.
     *
     * @param service the service's name in messages, such as {@code alerts}
     * @param properties settings such as {@code antiphon.events.per-day=12}, which override those of the harness
     */
    public static ServiceHarness start(String service, SpringApplicationBuilder application, String... properties) {
        return new ServiceHarness(service, application, properties);
    }

    /** Like Awaitility's {@code await()}, but it polls often and has a long timeout. */
    public static ConditionFactory await() {
        return Awaitility.await()
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(10))
                .atMost(TIMEOUT);
    }

    /** Starts a second instance on the same database, topics and clock. The caller closes it. */
    public ConfigurableApplicationContext startAnotherInstance(
            SpringApplicationBuilder application, int otherPort, String... properties) {
        return run(application, otherPort, properties);
    }

    /** Sends a request through Kafka and returns the answer, or throws the service's {@link ServiceException}. */
    public <A> A send(ServiceRequest<A> request) {
        return bean(RequestSender.class).send(request, TIMEOUT);
    }

    /** Sends a command with an idempotency key. */
    public <A> A send(Command<A> command, String idempotencyKey) {
        return bean(RequestSender.class).send(command, idempotencyKey, TIMEOUT);
    }

    /** Sends a request that the service must reject, and returns the error. */
    public ServiceException sendRejected(ServiceRequest<?> request) {
        Object answer;
        try {
            answer = send(request);
        } catch (ServiceException error) {
            return error;
        }
        throw new AssertionError("The service accepted " + request + ", and answered " + answer);
    }

    /** Sends a request that the service must reject with this status and these words, and returns the error. */
    public ServiceException assertRejects(ServiceRequest<?> request, int status, String messagePart) {
        ServiceException error = sendRejected(request);
        assertThat(error.status()).as(error.getMessage()).isEqualTo(status);
        assertThat(error).hasMessageContaining(messagePart);
        return error;
    }

    /** Publishes a fact in the name of the service that owns it, and waits until this service has processed it. */
    public void publish(Fact fact) {
        RecordMetadata record = otherServices.publish(fact);
        await().until(() -> topics.isConsumed(record, service + ".facts"));
    }

    /** Returns the facts of one type that the service has published so far, including those of other tests. */
    public <F extends Fact> List<F> facts(Class<F> type) {
        return otherServices.facts(type);
    }

    /** Waits until the service has published a matching fact, and returns the first one. */
    public <F extends Fact> F awaitFact(Class<F> type, Predicate<F> matches) {
        return await().until(() -> facts(type).stream().filter(matches).findFirst(), Optional::isPresent)
                .orElseThrow();
    }

    /**
     * Sets how another service answers one type of request, in place of any earlier answer. The function runs on its
     * own thread for each request, and rejects a request by throwing a {@link ServiceException}.
     */
    public <A, R extends ServiceRequest<A>> void answer(Class<R> type, Function<R, A> answer) {
        otherServices.answer(type, answer);
    }

    /** Returns the requests of one type that {@link #answer} has received so far, including those of other tests. */
    public <R extends ServiceRequest<?>> List<R> requests(Class<R> type) {
        return otherServices.requests(type);
    }

    /** Returns the time of the platform's clock. */
    public Instant now() {
        return clock.now();
    }

    /** Moves the platform's clock forward, and wakes the background workers so that they notice at once. */
    public void advanceClock(Duration duration) {
        try {
            if (!duration.isZero()) {
                clock.advance(duration);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        context.getBeansOfType(BackgroundWorker.class).values().forEach(BackgroundWorker::wake);
    }

    /** Moves the platform's clock to the given time, unless that time has passed. */
    public void advanceClockTo(Instant time) {
        Duration remaining = Duration.between(now(), time);
        advanceClock(remaining.isNegative() ? Duration.ZERO : remaining);
    }

    /** Returns the service's base URL. Only a web application listens there. */
    public String url() {
        return "http://127.0.0.1:" + port;
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    /** Returns every row of the service's tables as text, to check that some data is not stored. */
    public String everythingStored() {
        return DatabaseDump.asText(bean(JdbcClient.class));
    }

    private ConfigurableApplicationContext run(
            SpringApplicationBuilder application, int serverPort, String... properties) {
        // When the JVM exits, the servers may stop first. A shutdown hook of the service would then wait for them.
        return application
                .registerShutdownHook(false)
                .initializers(starting -> starting.getBeanFactory().registerSingleton("movableClock", clock))
                .properties(TestServers.shared().properties())
                .properties(Map.of(
                        "spring.datasource.url",
                        database.jdbcUrl(),
                        "antiphon.messaging.namespace",
                        topics.namespace(),
                        "antiphon.messaging.partitions",
                        1,
                        "antiphon.admin-key",
                        ADMIN_KEY,
                        "antiphon.secret",
                        "a secret for tests, and long enough",
                        "antiphon.url",
                        url(),
                        "antiphon.outbound.allow",
                        "127.0.0.1"))
                .properties(properties)
                .run("--server.address=127.0.0.1", "--server.port=" + serverPort, "--server.shutdown=immediate");
    }

    private static MovableClock newClock() {
        try {
            Path file = Files.writeString(Files.createTempFile("antiphon-test", ".clock"), "PT0S");
            file.toFile().deleteOnExit();
            return new MovableClock(Clock.systemUTC(), file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

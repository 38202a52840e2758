package io.antiphon.events;

import static io.antiphon.events.EventsTestSkill.SERVICE;
import static io.antiphon.testing.service.ServiceHarness.await;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.messages.Done;
import io.antiphon.messages.dialog.UserChanged;
import io.antiphon.messages.events.DeliveryDetails;
import io.antiphon.messages.events.DeliveryDetails.State;
import io.antiphon.messages.events.ListWebhooks;
import io.antiphon.messages.events.RemoveWebhook;
import io.antiphon.messages.events.RotateWebhookSecret;
import io.antiphon.messages.events.SaveWebhook;
import io.antiphon.messages.events.WebhookDetails;
import io.antiphon.testing.BackgroundThreads;
import io.antiphon.testing.http.LoopbackHttpServer;
import io.antiphon.testing.service.ServiceHarness;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.simple.JdbcClient;

class WebhookDeliveryTest {

    private final EventsTestSkill skill = new EventsTestSkill();
    private final String partner = skill.ref.partnerId();
    private final List<String> receivedIds = new CopyOnWriteArrayList<>();
    private volatile int status = 204;

    private final LoopbackHttpServer receiver = new LoopbackHttpServer(exchange -> {
        receivedIds.add(exchange.getRequestHeaders().getFirst("webhook-id"));
        if (status == 429) {
            exchange.getResponseHeaders().add("Retry-After", "600");
        }
        LoopbackHttpServer.answer(exchange, status, "");
    });

    @AfterEach
    void stop() {
        // A delivery that is still pending must not call the port after it has been closed.
        webhooks().forEach(webhook -> SERVICE.send(new RemoveWebhook(partner, webhook.webhookId())));
        receiver.close();
    }

    @Test
    void retryHasTheSameIdAndWaitsAsLongAsTheReceiverAsks() {
        subscribe("hook", receiver);
        status = 429;
        changePermissions("user");

        DeliveryDetails delivery = skill.awaitAttempts(1);
        status = 200;

        assertThat(EventsTestSkill.secondsUntilRetry(delivery)).isEqualTo(600);
        assertThat(skill.awaitNextAttempt().state()).isEqualTo(State.DELIVERED);
        assertThat(receivedIds).containsExactly(delivery.id(), delivery.id());
    }

    @Test
    void attemptsEndWithinAnHour() {
        subscribe("hook", receiver);
        status = 500;
        changePermissions("user");
        skill.awaitAttempts(1);

        List<State> states = Stream.generate(skill::awaitNextAttempt)
                .limit(6)
                .map(DeliveryDetails::state)
                .toList();

        assertThat(states).endsWith(State.PENDING, State.FAILED);
    }

    @Test
    void status410DisablesTheWebhookUntilItIsSavedAgain() {
        subscribe("hook", receiver);
        status = 410;
        changePermissions("user");

        assertThat(skill.awaitAttempts(1).state()).isEqualTo(State.FAILED);
        assertThat(webhooks()).extracting(WebhookDetails::disabled).containsExactly(true);

        subscribe("hook", receiver);
        assertThat(webhooks()).extracting(WebhookDetails::disabled).containsExactly(false);
    }

    @Test
    void receiverThatHangsDelaysOnlyItsOwnDeliveries() {
        var released = new CompletableFuture<Void>();
        var waiting = new AtomicInteger();
        try (var hanging = new LoopbackHttpServer(exchange -> {
            waiting.incrementAndGet();
            released.join();
        })) {
            subscribe("dead", hanging);
            subscribe("live", receiver);

            BackgroundThreads.all(40, i -> changePermissions("user" + i));

            await().until(() -> receivedIds.size() == 40 && waiting.get() >= 16);
            long timedOut = skill.deliveries().stream()
                    .filter(each ->
                            each.receiver().equals("dead") && !each.tries().isEmpty())
                    .count();
            assertThat(waiting.get() - timedOut).isLessThanOrEqualTo(16);
            SERVICE.send(new RemoveWebhook(partner, "dead"));
            assertThat(skill.deliveries()).hasSize(40);
        } finally {
            released.complete(null);
        }
    }

    @Test
    void longResponseBodyWithAGoodStatusIsASuccess() {
        try (var wordy =
                new LoopbackHttpServer(exchange -> LoopbackHttpServer.answer(exchange, 200, "x".repeat(500_000)))) {
            subscribe("hook", wordy);
            changePermissions("user");

            assertThat(skill.awaitAttempts(1).state()).isEqualTo(State.DELIVERED);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ftp://127.0.0.1/  | *     | url cannot be used
            http://127.0.0.2/ | *     | does not allow calls to
            http://127.0.0.1/ |       | kinds must list
            http://127.0.0.1/ | usr.* | user.account_linked
            """)
    void invalidWebhookIsRejected(String url, String kind, String cause) {
        var webhook = new WebhookDetails("hook", url, Stream.ofNullable(kind).toList(), null, false);

        SERVICE.assertRejects(new SaveWebhook(partner, webhook), 400, cause);
    }

    @Test
    void unknownWebhookCannotBeRemovedOrGetANewSecret() {
        subscribe("hook", receiver);

        SERVICE.assertRejects(new RemoveWebhook("another", "hook"), 404, "no such webhook");
        SERVICE.assertRejects(new RotateWebhookSecret(partner, "other"), 404, "no such webhook");
    }

    @Test
    void webhookThatAnotherInstanceCreatesAtTheSameTimeIsUpdated() throws Exception {
        try (var other = SERVICE.bean(DataSource.class).getConnection();
                var insert = other.prepareStatement(
                        "insert into webhooks (partner_id, id, url, kinds, secret) values (?, 'hook', 'http://127.0.0.1:1/', '{}', 'v1.')")) {
            other.setAutoCommit(false);
            insert.setString(1, partner);
            insert.execute();
            var saving = CompletableFuture.runAsync(() -> subscribe("hook", receiver), Thread::startVirtualThread);
            ServiceHarness.await()
                    .until(() -> SERVICE.bean(JdbcClient.class)
                            .sql("select exists (select from pg_locks where not granted)")
                            .query(Boolean.class)
                            .single());
            other.commit();
            saving.join();
        }

        assertThat(webhooks()).extracting(WebhookDetails::url).containsExactly(receiver.url());
    }

    private void subscribe(String id, LoopbackHttpServer to) {
        SERVICE.send(new SaveWebhook(partner, new WebhookDetails(id, to.url(), List.of("user.*"), null, false)));
    }

    private List<WebhookDetails> webhooks() {
        return SERVICE.send(new ListWebhooks(partner)).webhooks();
    }

    private Done changePermissions(String userId) {
        SERVICE.publish(new UserChanged(skill.ref.user(userId), List.of("alexa::profile:name:read"), false, List.of()));
        return Done.DONE;
    }
}

package io.antiphon.system.events;

import static io.antiphon.system.support.Platform.OPERATOR;
import static io.antiphon.testing.http.Json.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.antiphon.embedded.FreePorts;
import io.antiphon.system.support.DeliveriesApiClient;
import io.antiphon.system.support.Platform;
import io.antiphon.system.support.RepositoryFiles;
import io.antiphon.system.support.SkillBackendClient;
import io.antiphon.system.support.User;
import io.antiphon.testing.SettableClock;
import io.antiphon.testing.TestIds;
import io.antiphon.testing.http.Json;
import io.antiphon.testing.http.LoopbackHttpServer;
import io.antiphon.testing.http.Response;
import io.antiphon.testing.http.TestHttpClient;
import io.antiphon.testing.http.Zips;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class InboxTest {

    private final String id = TestIds.unique("locker");
    private final SkillBackendClient backend = SkillBackendClient.of(
            OPERATOR.send("PUT", "/v1/skills/" + id, Zips.of(RepositoryFiles.file("examples/parcel-locker")))
                    .is(200));
    private final User user = new User(OPERATOR, id, TestIds.unique("user"));

    @BeforeEach
    void consent() {
        user.set(SkillBackendClient.NOTIFICATIONS).is(200);
    }

    @Test
    void pagesHoldEachItemOnceWhileMoreArriveAndMarksAndRemovalsHold() {
        IntStream.rangeClosed(1, 3).forEach(locker -> ready(user, locker));
        Response first = OPERATOR.get(user.path() + "/inbox?limit=2").is(200);
        ready(user, 4);
        Response second = OPERATOR.get(user.path() + "/inbox?limit=2&nextToken=" + first.at("/nextToken"))
                .is(200);

        assertThat(Stream.of(first, second).map(page -> page.body().findValuesAsString("sourceId")))
                .containsExactly(List.of("p3", "p2"), List.of("p1"));
        assertThat(second.body().has("nextToken")).isFalse();

        user.asSkill()
                .post("/v1/inbox/read", "{'ids': ['" + first.at("/items/0/id") + "']}")
                .is(204);
        OPERATOR.delete(user.path() + "/inbox/" + first.at("/items/1/id")).is(204);
        assertThat(user.asSkill().get("/v1/inbox?unread=true").body().findValuesAsString("sourceId"))
                .containsExactly("p4", "p1");
        OPERATOR.get(user.path() + "/inbox?limit=0").isProblem(400, "limit must be");
        OPERATOR.get(user.path() + "/inbox?unread=maybe").isProblem(400, "unread must be true or false");
        Platform.newPartner().get(user.path() + "/inbox").isProblem(404, "no skill");
    }

    @Test
    void streamGivesWhatIsThereAndWhatComesAndResumesOnAnotherGateway() throws Exception {
        ready(user, 1);
        String lastId;
        try (var stream = new Following(OPERATOR, user)) {
            assertThat(stream.next().get("sourceId").asString()).isEqualTo("p1");
            ready(user, 2);
            assertThat(stream.next().get("sourceId").asString()).isEqualTo("p2");
            lastId = stream.lastId;
        }
        ready(user, 3);

        int port = FreePorts.next();
        var gateway = Platform.anotherGateway(port, new SettableClock(), "antiphon.limits.max-streams=1");
        TestHttpClient there =
                new TestHttpClient("http://127.0.0.1:" + port, OPERATOR.headers()).with("Last-Event-ID", lastId);
        try (gateway;
                var stream = new Following(there, user)) {
            assertThat(stream.next().get("sourceId").asString()).isEqualTo("p3");
            there.get(user.path() + "/inbox/stream").isProblem(503, "max-streams");
            backend.publish(parcel(null, 4)).is(202);
            assertThat(stream.next().get("text").asString()).isEqualTo("Your large parcel is in locker 4.");
        }
    }

    @Test
    void userHearsTheUnreadOnesOnceWhenTheyAskAndTheConversationGoesOn() {
        String session = user.launch().at("/sessionId");
        IntStream.rangeClosed(1, 6).forEach(locker -> ready(user, locker));

        assertThat(user.say("Read my notifications!").at("/text"))
                .startsWith("Your large parcel is in locker 1. Your")
                .endsWith("locker 5. There are more.");
        user.say("read my notifications").says("Your large parcel is in locker 6.");
        assertThat(user.say("any notifications?")
                        .says("You have no new notifications.")
                        .at("/sessionId"))
                .isEqualTo(session);
        await().until(() ->
                user.inbox().stream().allMatch(item -> item.get("read").asBoolean()));
        assertThat(user.say("where is my parcel").at("/text")).startsWith("Your large parcel is in locker 6.");
    }

    @Test
    void onAChannelThatCannotPushAnItemComesWithTheNextTurn() {
        User onDialogflow = new User(OPERATOR, id, "dialogflow-es:s");
        onDialogflow.set(SkillBackendClient.NOTIFICATIONS);
        Supplier<String> turn = () -> OPERATOR.post(
                        "/v1/skills/" + id + "/channels/dialogflow-es",
                        "{'session': 's', 'queryResult': {'queryText': 'what is my code'}}")
                .at("/fulfillmentText");

        ready(onDialogflow, 7);

        assertThat(turn.get()).startsWith("Your large parcel is in locker 7. You have no code yet.");
        assertThat(turn.get()).startsWith("You have no code yet.");
    }

    @Test
    void itemsFollowAnIdentityToItsUser() {
        User identity = new User(OPERATOR, id, "alexa:" + TestIds.unique("amazon"));
        identity.set(SkillBackendClient.NOTIFICATIONS);
        ready(identity, 1);
        JsonNode item = identity.inbox().getFirst();
        TestHttpClient withOldToken = identity.asSkill();

        OPERATOR.send("PUT", user.path() + "/identities/" + identity.id(), new byte[0])
                .is(204);

        await().untilAsserted(() -> assertThat(user.inbox()).containsExactly(item));
        backend.publish(parcel(identity.id().substring("alexa:".length()), 2)).is(202);
        assertThat(user.inbox()).hasSize(2);
        assertThat(withOldToken.get("/v1/inbox").is(200).body().get("items")).hasSize(2);
    }

    @Test
    void exportHoldsTheInboxAndErasureLeavesNothingOfItOrOfPendingDeliveries() {
        var calls = new AtomicInteger();
        try (var dead = new LoopbackHttpServer(
                exchange -> LoopbackHttpServer.answer(exchange, 500, String.valueOf(calls.incrementAndGet())))) {
            OPERATOR.put(
                            "/v1/webhooks/" + id,
                            "{'url': '%s', 'kinds': ['inbox.*'], 'skillId': '%s'}".formatted(dead.url(), id))
                    .is(200);
            ready(user, 1);
            var deliveries = new DeliveriesApiClient(OPERATOR, id);
            deliveries.awaitAttempts(1);
            assertThat(user.export().at("/inbox/0/text") + " " + user.export().at("/deliveries/0/state"))
                    .isEqualTo("Your large parcel is in locker 1. PENDING");

            OPERATOR.delete(user.path()).is(204);
            Platform.advanceClock("PT1M");

            assertThat(Platform.everythingStored()).doesNotContain(user.id());
            assertThat(deliveries.all()).isEmpty();
            assertThat(calls).hasValue(1);
            OPERATOR.delete("/v1/webhooks/" + id).is(204);
        }
    }

    private void ready(User to, int locker) {
        backend.publish(parcel(to.id(), locker)).is(202);
    }

    private static ObjectNode parcel(String userId, int locker) {
        return SkillBackendClient.event(userId)
                .put("referenceId", "p" + locker)
                .set("event", json("{'name': 'Parcel.Ready', 'payload': {'size': 'L', 'locker': " + locker + "}}"));
    }

    /** An open stream of a user's inbox. */
    private static final class Following implements AutoCloseable {

        private final HttpClient http = HttpClient.newHttpClient();
        private final BufferedReader lines;
        private String lastId;

        Following(TestHttpClient api, User user) throws IOException, InterruptedException {
            var request = HttpRequest.newBuilder(URI.create(api.url() + user.path() + "/inbox/stream"));
            api.headers().forEach(request::header);
            lines = new BufferedReader(new InputStreamReader(
                    http.send(request.build(), HttpResponse.BodyHandlers.ofInputStream())
                            .body(),
                    UTF_8));
        }

        JsonNode next() throws IOException {
            String line = lines.readLine();
            while (!line.startsWith("id: ")) {
                line = lines.readLine();
            }
            lastId = line.substring("id: ".length());
            return Json.MAPPER.readTree(lines.readLine().substring("data: ".length()));
        }

        @Override
        public void close() {
            http.shutdownNow();
        }
    }
}

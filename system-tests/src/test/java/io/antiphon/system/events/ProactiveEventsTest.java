package io.antiphon.system.events;

import static io.antiphon.system.support.Platform.ANYONE;
import static io.antiphon.system.support.Platform.OPERATOR;
import static io.antiphon.testing.http.Json.object;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.amazon.ask.model.RequestEnvelope;
import com.amazon.ask.model.interfaces.messaging.MessageReceivedRequest;
import com.amazon.ask.model.services.ApiConfiguration;
import com.amazon.ask.model.services.DefaultApiConfiguration;
import com.amazon.ask.model.services.DefaultAuthenticationConfiguration;
import com.amazon.ask.model.services.ServiceException;
import com.amazon.ask.model.services.proactiveEvents.CreateProactiveEventRequest;
import com.amazon.ask.model.services.proactiveEvents.ProactiveEventsServiceClient;
import com.amazon.ask.model.services.proactiveEvents.SkillStage;
import com.amazon.ask.model.services.skillMessaging.SendSkillMessagingRequest;
import com.amazon.ask.model.services.skillMessaging.SkillMessagingServiceClient;
import com.amazon.ask.util.JacksonSerializer;
import io.antiphon.system.support.AskSdkTransport;
import io.antiphon.system.support.ChildProcess;
import io.antiphon.system.support.Platform;
import io.antiphon.system.support.RepositoryFiles;
import io.antiphon.system.support.SkillBackendClient;
import io.antiphon.system.support.StubSkill;
import io.antiphon.system.support.User;
import io.antiphon.testing.http.Response;
import io.antiphon.testing.http.TestHttpClient;
import io.antiphon.testing.http.Zips;
import java.io.IOException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class ProactiveEventsTest {

    private static final String TORNADO = "There is a tornado alert for your area, from the Met.";

    private final StubSkill skill = new StubSkill(OPERATOR, "postbox");
    private final SkillBackendClient backend = SkillBackendClient.of(skill.published());
    private final User user = subscriber("");

    @AfterEach
    void stop() {
        skill.close();
    }

    @Test
    void unicastIsInTheInboxWhenItIsAcceptedAndOnlyWithConsent() {
        User stranger = skill.newUser();
        ObjectNode event = SkillBackendClient.event(user.id());

        backend.publish(event).is(202);

        JsonNode item = user.inbox().getFirst();
        assertThat(List.of("type", "text", "sourceId", "read"))
                .map(field -> item.get(field).asString())
                .containsExactly(
                        "NOTIFICATION", TORNADO, event.get("referenceId").asString(), "false");
        assertThat(ignored(backend.publish(SkillBackendClient.event(stranger.id()))))
                .isEqualTo("unknown-user");
        user.set("'permissions': []");
        assertThat(ignored(backend.publish(SkillBackendClient.event(user.id()))))
                .isEqualTo("no-consent");
        assertThat(user.inbox()).hasSize(1);
        assertThat(stranger.inbox()).isEmpty();

        OPERATOR.post(user.path() + "/inbox/read", "{}").is(204);
        assertThat(user.inbox().getFirst().get("read").asBoolean()).isTrue();
    }

    @Test
    void multicastReachesEachSubscriberInTheirOwnLocale() {
        User french = subscriber(", 'locale': 'fr-FR'");
        User german = subscriber("");
        german.turn("'launch': true, 'locale': 'de-DE'");
        User unwilling = skill.newUser();
        unwilling.launch();

        backend.publish(SkillBackendClient.event(null)).is(202);

        assertThat(multicast().get("reached").asInt()).isEqualTo(3);
        assertThat(Stream.of(user, french, german, unwilling).map(User::inboxTexts))
                .containsExactly(
                        List.of(TORNADO),
                        List.of("Il y a une alerte tornade dans votre région, selon the Met."),
                        List.of("Für deine Gegend gibt es eine Warnung vor einem Tornado, herausgegeben von DWD."),
                        List.of());
    }

    @Test
    void developmentEventReachesOnlyTestersWhoHaveConsented() {
        User tester = subscriber(", 'tester': true");
        User unwilling = skill.newUser();
        unwilling.set("'tester': true");

        assertThat(ignored(backend.publishToTesters(SkillBackendClient.event(user.id()))))
                .isEqualTo("not-a-tester");
        backend.publishToTesters(SkillBackendClient.event(tester.id())).is(202);
        backend.publishToTesters(SkillBackendClient.event(null)).is(202);
        multicast();

        assertThat(Stream.of(user, tester, unwilling).map(each -> each.inbox().size()))
                .containsExactly(0, 2, 0);
    }

    @Test
    void errorsOfTheServiceHaveAmazonsShapeAndStatus() {
        // The cap is for a day in UTC, which must not end during the test.
        Platform.advanceClock(Duration.between(
                        Platform.now(),
                        Platform.now().truncatedTo(ChronoUnit.DAYS).plus(Duration.ofDays(1)))
                .toString());
        ObjectNode event = SkillBackendClient.event(user.id());
        backend.publish(event).is(202);
        IntStream.range(1, Platform.DAILY_CAP)
                .forEach(i ->
                        backend.publish(SkillBackendClient.event(user.id())).is(202));

        assertFails(409, "referenceId", backend.publish(event));
        assertFails(432, "antiphon.events.per-day", backend.publish(SkillBackendClient.event(user.id())));
        assertFails(
                400,
                "event.name is not among the manifest's",
                backend.publish(event.set("event", object("{'name': 'Parcel.Ready'}"))));
    }

    @Test
    void tokenMustBeTheSkillsOwnForThisScopeAndDiesWithTheSkill() {
        String event = SkillBackendClient.event(user.id()).toString();
        TestHttpClient before = backend.within("alexa::proactive_events");

        assertFails(403, "Authorization", ANYONE.post("/v1/proactiveEvents", event));
        assertFails(403, "scope", backend.within("alexa:skill_messaging").post("/v1/proactiveEvents", event));
        assertFails(403, "another kind", user.asSkill().post("/v1/proactiveEvents", event));
        assertFails(400, "not valid JSON", before.send("POST", "/v1/proactiveEvents", "{".getBytes(UTF_8)));
        before.post("/v1/proactiveEvents/", event).is(202);

        OPERATOR.delete(skill.path()).is(204);
        OPERATOR.send("PUT", skill.path(), Zips.of(RepositoryFiles.fixture("postbox")))
                .is(200);
        assertFails(403, "removed", before.post("/v1/proactiveEvents", event));
        await().until(() -> user.inbox().isEmpty());
    }

    @Test
    void officialJavaClientsGetTokensPublishAndSend() {
        var credentials = DefaultAuthenticationConfiguration.builder()
                .withClientId(backend.clientId())
                .withClientSecret(backend.clientSecret())
                .build();
        ApiConfiguration api = DefaultApiConfiguration.builder()
                .withApiEndpoint(ANYONE.url())
                .withSerializer(new JacksonSerializer())
                .withApiClient(new AskSdkTransport(ANYONE))
                .build();
        var events = new ProactiveEventsServiceClient(api, credentials);
        var event = new JacksonSerializer()
                .deserialize(SkillBackendClient.event(user.id()).toString(), CreateProactiveEventRequest.class);

        events.createProactiveEvent(event, SkillStage.LIVE);
        new SkillMessagingServiceClient(api, credentials)
                .sendSkillMessage(
                        user.id(),
                        SendSkillMessagingRequest.builder()
                                .withData(Map.of("from", "java"))
                                .build());

        assertThatThrownBy(() -> events.createProactiveEvent(event, SkillStage.LIVE))
                .isInstanceOfSatisfying(
                        ServiceException.class,
                        e -> assertThat(e.getStatusCode()).isEqualTo(409));
        assertThat(user.inboxTexts()).containsExactly(TORNADO);
        await().until(() -> !skill.calls().isEmpty());
        var received = (MessageReceivedRequest) new JacksonSerializer()
                .deserialize(skill.lastCall().body(), RequestEnvelope.class)
                .getRequest();
        assertThat(received.getMessage()).containsEntry("from", "java");
    }

    @Test
    void officialNodeClientsGetTokensPublishAndSend() throws IOException {
        try (var node = new ChildProcess(
                RepositoryFiles.file("system-tests/src/test/node"),
                Map.of(),
                List.of("node", "backend.js", ANYONE.url(), backend.clientId(), backend.clientSecret(), user.id()))) {
            assertThat(node.exitCode()).as(node.output()).isZero();
            assertThat(node.output().strip()).isEqualTo("409 409");
        }
        assertThat(user.inbox()).hasSize(1);
        await().untilAsserted(() -> assertThat(skill.calls())
                .extracting(call -> call.at("/request/message/from"))
                .containsExactly("node"));
    }

    private User subscriber(String more) {
        User subscriber = skill.newUser();
        subscriber.set(SkillBackendClient.NOTIFICATIONS + more).is(200);
        return subscriber;
    }

    private JsonNode multicast() {
        return await().until(
                        () -> OPERATOR.get(skill.path() + "/multicasts").body().at("/multicasts/0"),
                        latest -> latest.path("done").asBoolean(false));
    }

    private static String ignored(Response response) {
        return response.is(202).headers().firstValue("Antiphon-Ignored").orElse("not ignored");
    }

    static void assertFails(int status, String cause, Response response) {
        assertThat(response.is(status).body().get("code").intValue()).isEqualTo(status);
        assertThat(response.at("/message")).contains(cause);
    }
}

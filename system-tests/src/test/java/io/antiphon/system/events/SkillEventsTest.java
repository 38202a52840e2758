package io.antiphon.system.events;

import static io.antiphon.system.events.ProactiveEventsTest.assertFails;
import static io.antiphon.system.support.Platform.OPERATOR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.amazon.ask.model.RequestEnvelope;
import com.amazon.ask.util.JacksonSerializer;
import io.antiphon.system.support.DeliveriesApiClient;
import io.antiphon.system.support.Platform;
import io.antiphon.system.support.RepositoryFiles;
import io.antiphon.system.support.SkillBackendClient;
import io.antiphon.system.support.StubSkill;
import io.antiphon.system.support.User;
import io.antiphon.testing.TestIds;
import io.antiphon.testing.http.Zips;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Messages and subscribed events, on their way to skills. */
class SkillEventsTest {

    private static final String NAME = "alexa::profile:name:read";

    private final StubSkill skill = new StubSkill(OPERATOR, "postbox");
    private final SkillBackendClient backend = SkillBackendClient.of(skill.published());
    private final DeliveriesApiClient deliveries = new DeliveriesApiClient(OPERATOR, skill.id());
    private final User user = skill.newUser();

    @BeforeEach
    void register() {
        user.set("").is(200);
    }

    @AfterEach
    void stop() {
        skill.close();
    }

    @Test
    void messageComesOutsideAnySessionWithATokenThatWorks() {
        skill.answers(StubSkill::countInUserData);

        backend.message(user.id(), "{'data': {'a': 'b'}}").is(202);

        assertThat(deliveries.awaitAttempts(1).get("state").asString()).isEqualTo("DELIVERED");
        assertThat(skill.lastCall().type() + " " + skill.lastCall().at("/request/message/a"))
                .isEqualTo("Messaging.MessageReceived b");
        assertThat(skill.lastCall().envelope().has("session")).isFalse();
        assertThat(user.export().at("/data/count")).isEqualTo("1");
    }

    @Test
    void retryKeepsItsRequestIdWithANewTokenAndThePartnerCanReplayIt() {
        skill.answers(call -> new StubSkill.Answer(500, "down"));
        backend.message(user.id(), "{'expiresAfterSeconds': 80}").is(202);

        deliveries.awaitAttempts(1);
        JsonNode delivery = deliveries.advanceToNextAttempt();

        assertThat(delivery.at("/tries/0/error").asString()).contains("HTTP status 500: down");
        assertThat(skill.calls())
                .hasSize(2)
                .extracting(call -> call.at("/request/requestId"))
                .containsOnly(skill.lastCall().at("/request/requestId"));
        assertThat(skill.calls())
                .extracting(call -> call.at("/context/System/apiAccessToken"))
                .doesNotHaveDuplicates();
        assertThat(OPERATOR.get("/v1/deliveries?state=FAILED&userId=" + user.id())
                        .body()
                        .get("deliveries"))
                .containsExactly(delivery);

        String route = "/v1/deliveries/" + delivery.get("id").asString();
        skill.answers(call -> StubSkill.Answer.of(""));
        Platform.newPartner().post(route + "/replay", "{}").isProblem(404, "no such delivery");
        OPERATOR.post(route + "/replay", "{}").is(202);
        deliveries.awaitAttempts(3);
        assertThat(OPERATOR.get(route).at("/state")).isEqualTo("DELIVERED");
        OPERATOR.post(route + "/replay", "{}").isProblem(409, "DELIVERED");
    }

    @Test
    void badMessageGetsAmazonsStatus() {
        assertFails(400, "data must be an object", backend.message(user.id(), "{'data': 'text'}"));

        assertFails(404, "userId", backend.message("nobody", "{}"));
        assertThat(deliveries.all()).isEmpty();
    }

    @Test
    void skillHearsOfAUsersWholeLifeInOrderAndNothingOfThemStays() {
        try (var listener = new StubSkill(OPERATOR, "listener")) {
            listener.answers(call ->
                    call.type().endsWith("SkillDisabled") ? StubSkill.countInUserData(call) : StubSkill.Answer.of(""));
            User newcomer = listener.newUser();
            newcomer.launch();
            newcomer.set("'permissions': ['" + NAME + "'], 'accessToken': 'their token'");
            newcomer.set("'permissions': ['" + NAME + "'], 'accessToken': 'their token'");
            newcomer.set(SkillBackendClient.NOTIFICATIONS);
            await().until(() -> listener.calls().size() == 6);
            assertThat(Platform.everythingStored()).doesNotContain("their token");
            OPERATOR.delete(newcomer.path()).is(204);

            await().untilAsserted(() -> assertThat(listener.calls().stream()
                            .filter(call -> call.type().startsWith("AlexaSkillEvent."))
                            .map(call -> {
                                assertThat(new JacksonSerializer()
                                                .deserialize(call.body(), RequestEnvelope.class)
                                                .getRequest()
                                                .getType())
                                        .isEqualTo(call.type());
                                return call.type().substring("AlexaSkillEvent.".length()) + " "
                                        + call.envelope()
                                                .at("/request/body")
                                                .toString()
                                                .replace('"', '\'');
                            }))
                    .containsExactly(
                            "SkillEnabled ",
                            "SkillAccountLinked {'accessToken':'their token'}",
                            "SkillPermissionAccepted {'acceptedPermissions':[{'scope':'" + NAME + "'}]}",
                            "SkillPermissionChanged {'acceptedPermissions':[{'scope':'alexa::devices:all:notifications:write'}]}",
                            "ProactiveSubscriptionChanged {'subscriptions':[{'eventName':'AMAZON.WeatherAlert.Activated'}]}",
                            "SkillDisabled {'userInformationPersistenceStatus':'NOT_PERSISTED'}"));
            await().until(() ->
                    new DeliveriesApiClient(OPERATOR, listener.id()).all().isEmpty());
            assertThat(Platform.everythingStored()).doesNotContain(newcomer.id());
        }
    }

    @Test
    void yamlAndJavaSkillsTakeMessagesAndEventsAndOnlyThoseThatTheyAskedFor() throws IOException {
        String yaml = TestIds.unique("locker");
        SkillBackendClient lockers = SkillBackendClient.of(
                OPERATOR.send("PUT", "/v1/skills/" + yaml, Zips.of(RepositoryFiles.file("examples/parcel-locker"))));
        var customer = new User(OPERATOR, yaml, "u");
        var member = new User(
                OPERATOR, Platform.publishJava(Greeter.class, Zips.of(RepositoryFiles.fixture("listener"))), "u");

        customer.say("keep me posted");
        assertThat(customer.say("yes").at("/text")).startsWith("I will let you know.");
        lockers.message("u", "{'data': {'code': '0815'}}").is(202);
        member.set("").is(200);

        await().untilAsserted(() ->
                assertThat(customer.say("what is my code").at("/text")).startsWith("Your code is 0815."));
        await().untilAsserted(() -> assertThat(
                        member.export().body().at("/data/unreadAtFirst").asInt(-1))
                .isZero());
        assertThat(new DeliveriesApiClient(OPERATOR, yaml).all()).hasSize(1);
    }

    @Test
    void skillHearsOfAnErasureOnceAndOnlyOfAUserItKnew() {
        try (var listener = new StubSkill(OPERATOR, "listener")) {
            User known = listener.newUser();
            User last = listener.newUser();
            Stream.of(known, last).forEach(each -> each.set("").is(200));

            Stream.of(listener.newUser(), known, known, last)
                    .forEach(each -> OPERATOR.delete(each.path()).is(204));

            await().untilAsserted(() -> assertThat(listener.calls().stream()
                            .filter(call -> call.type().endsWith("SkillDisabled"))
                            .map(call -> call.at("/context/System/user/userId")))
                    .containsExactlyInAnyOrder(known.id(), last.id()));
        }
    }
}

package io.antiphon.system.channel;

import static io.antiphon.system.support.Platform.OPERATOR;
import static io.antiphon.testing.channel.FakePlatforms.AMAZON_API;
import static io.antiphon.testing.channel.FakePlatforms.MICROSOFT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.antiphon.system.support.DeliveriesApiClient;
import io.antiphon.system.support.Platform;
import io.antiphon.system.support.SkillBackendClient;
import io.antiphon.system.support.StubSkill;
import io.antiphon.system.support.User;
import io.antiphon.testing.channel.AlexaCaller;
import io.antiphon.testing.channel.BotFrameworkCaller;
import io.antiphon.testing.channel.FakeAmazonApi;
import io.antiphon.testing.channel.FakeMicrosoft;
import io.antiphon.testing.channel.Utterance;
import io.antiphon.testing.channel.VendorResponseParser;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Notifications on the channels that can write to a user unasked. */
class PushTest {

    private static final Utterance HELP = new Utterance("help", "AMAZON.HelpIntent", Map.of());

    private final StubSkill skill = new StubSkill(OPERATOR, "postbox");
    private final SkillBackendClient backend = SkillBackendClient.of(skill.published());
    private final DeliveriesApiClient deliveries = new DeliveriesApiClient(OPERATOR, skill.id());

    @AfterEach
    void stop() {
        skill.close();
    }

    @Test
    void botWritesToTheUsersLastChatOnceTheConnectorIsBack() {
        var user = new BotFrameworkCaller(OPERATOR, skill.id());
        User stored = skill.user("bot-framework:webchat:" + user.userId());
        user.say(Utterance.LAUNCH);
        stored.set(SkillBackendClient.NOTIFICATIONS);
        MICROSOFT.failNextPostOf(skill.id());

        backend.publish(SkillBackendClient.event(null)).is(202);
        assertThat(deliveries.awaitAttempts(1).at("/tries/0/error").asString()).contains("503");
        deliveries.advanceToNextAttempt();

        FakeMicrosoft.Posted posted = MICROSOFT.postedBy(skill.id()).getLast();
        VendorResponseParser.activity(posted.activity());
        assertThat(posted.path()).isEqualTo("/emea/v3/conversations/" + user.sessionId() + "/activities");
        assertThat(user.posted())
                .extracting(activity -> activity.get("text").asString())
                .containsExactly("Turn 1", stored.inboxTexts().getFirst());
    }

    @Test
    void alexasUserIsReachedThroughTheirRegionUnderAmazonsIdWithOneToken() {
        AlexaCaller user = onAlexa();
        ObjectNode event = SkillBackendClient.event(user.userId());
        AMAZON_API.answerNext(skill.id(), 429);

        backend.publish(event).is(202);
        JsonNode delivery = deliveries.awaitAttempts(1);
        assertThat(Duration.between(
                        Platform.now(), Instant.parse(delivery.get("nextTryAt").asString())))
                .isGreaterThan(Duration.ofMinutes(2));
        deliveries.advanceToNextAttempt();

        assertThat(AMAZON_API.postedBy(skill.id()))
                .containsExactly(new FakeAmazonApi.Posted(skill.id(), "/eu/v1/proactiveEvents", event));
        assertThat(AMAZON_API.loginsOf(skill.id())).isOne();
    }

    @Test
    void liveMulticastGoesToEachRegionOnceAndOneForTestersOnlyToThem() {
        AlexaCaller tester = onAlexa();
        skill.user("alexa:" + tester.userId()).set(SkillBackendClient.NOTIFICATIONS + ", 'tester': true");
        onAlexa();

        backend.publish(SkillBackendClient.event(null)).is(202);
        backend.publishToTesters(SkillBackendClient.event(null)).is(202);

        await().untilAsserted(() -> assertThat(AMAZON_API.postedBy(skill.id()))
                .extracting(posted -> posted.path() + " "
                        + posted.body().at("/relevantAudience/payload/user").asString("all"))
                .containsExactlyInAnyOrder(
                        "/na/v1/proactiveEvents all",
                        "/eu/v1/proactiveEvents all",
                        "/eu/v1/proactiveEvents/stages/development " + tester.userId()));
    }

    @ParameterizedTest
    @CsvSource({"400, FAILED", "409, DELIVERED", "403, DELIVERED", "500, PENDING"})
    void amazonsAnswerDecidesWhetherToTryAgain(int status, String state) {
        AlexaCaller user = onAlexa();
        AMAZON_API.answerNext(skill.id(), status);

        backend.publish(SkillBackendClient.event(user.userId())).is(202);

        assertThat(deliveries.awaitAttempts(1).get("state").asString()).isEqualTo(state);
    }

    @Test
    void pushThatIsStillWaitingIsDroppedWhenConsentIsWithdrawn() {
        var user = new BotFrameworkCaller(OPERATOR, skill.id());
        User stored = skill.user("bot-framework:webchat:" + user.userId());
        user.say(Utterance.LAUNCH);
        stored.set(SkillBackendClient.NOTIFICATIONS);
        MICROSOFT.failNextPostOf(skill.id());
        backend.publish(SkillBackendClient.event(stored.id())).is(202);
        deliveries.awaitAttempts(1);

        stored.set("'permissions': []");
        Platform.advanceClock("PT1M");

        await().until(() -> deliveries.all().isEmpty());
        assertThat(user.posted()).hasSize(1);
    }

    @Test
    void whatCouldNotBePushedComesOnceBeforeTheNextReply() {
        var bot = new BotFrameworkCaller(OPERATOR, skill.id());
        var alexa = new AlexaCaller(OPERATOR, skill.id());
        Map.of("bot-framework:webchat:", bot, "alexa:", alexa).forEach((prefix, user) -> {
            User stored = skill.user(prefix + user.userId());
            stored.set(SkillBackendClient.NOTIFICATIONS);
            backend.publish(SkillBackendClient.event(stored.id())).is(202);

            assertThat(user.say(Utterance.LAUNCH).text())
                    .isEqualTo(stored.inboxTexts().getFirst() + " Turn 1");
            assertThat(user.say(HELP).text()).startsWith("Turn");
        });
    }

    @Test
    void whatWasPushedIsNotSaidAgain() {
        var user = new BotFrameworkCaller(OPERATOR, skill.id());
        user.say(Utterance.LAUNCH);
        skill.user("bot-framework:webchat:" + user.userId()).set(SkillBackendClient.NOTIFICATIONS);
        backend.publish(SkillBackendClient.event(null)).is(202);
        deliveries.awaitAttempts(1);

        assertThat(user.say(HELP).text()).startsWith("Turn");
    }

    @Test
    void eventThatWasTriedOnTestersCanThenGoLive() {
        User tester = skill.newUser();
        tester.set(SkillBackendClient.NOTIFICATIONS + ", 'tester': true");
        ObjectNode event = SkillBackendClient.event(tester.id());

        backend.publishToTesters(event).is(202);
        backend.publish(event).is(202);

        assertThat(tester.inbox()).hasSize(2);
    }

    private AlexaCaller onAlexa() {
        var user = new AlexaCaller(OPERATOR, skill.id());
        OPERATOR.put(
                        user.route(),
                        "{'applicationIds': ['amzn1.ask.skill.tea'], 'clientId': '%s', 'clientSecret': '%s'}"
                                .formatted(skill.id(), FakeAmazonApi.SECRET))
                .is(204);
        ObjectNode launch = user.request(Utterance.LAUNCH);
        launch.withObject("/context/System").put("apiEndpoint", AMAZON_API.endpoint("eu"));
        user.send(launch);
        return user;
    }
}

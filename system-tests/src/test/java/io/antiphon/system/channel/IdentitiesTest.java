package io.antiphon.system.channel;

import static io.antiphon.system.support.Platform.OPERATOR;
import static io.antiphon.testing.http.Json.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.system.support.Platform;
import io.antiphon.system.support.StubSkill;
import io.antiphon.system.support.User;
import io.antiphon.testing.channel.AlexaCaller;
import io.antiphon.testing.channel.BotFrameworkCaller;
import io.antiphon.testing.channel.Utterance;
import io.antiphon.testing.http.Response;
import io.antiphon.testing.http.TestHttpClient;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class IdentitiesTest {

    private static final Utterance COUNT = Utterance.of("count", "CountIntent");

    private final StubSkill skill = new StubSkill(OPERATOR);
    private final User own = skill.newUser();
    private final AlexaCaller alexa = new AlexaCaller(OPERATOR, skill.id());
    private final BotFrameworkCaller bot = new BotFrameworkCaller(OPERATOR, skill.id());
    private final String onAlexa = "alexa:" + alexa.userId();
    private final String onBot = "bot-framework:webchat:" + bot.userId();

    @BeforeEach
    void count() {
        skill.answers(call ->
                call.type().equals("IntentRequest") ? StubSkill.countInUserData(call) : StubSkill.Answer.of(""));
    }

    @AfterEach
    void stop() {
        skill.close();
    }

    @Test
    void sameIdOnTwoChannelsIsTwoUsersAndAPartnersIdCannotPassForEither() {
        alexa.say(COUNT);

        assertThat(OPERATOR.post(
                                bot.route(),
                                bot.request(COUNT)
                                        .set("from", json("{'id': '" + alexa.userId() + "'}"))
                                        .toString())
                        .at("/activities/0/text"))
                .isEqualTo("1");
        skill.user(alexa.userId()).say("count").says("1");
        skill.user(onAlexa).say("count").isProblem(400, "belong to that channel's users");
        OPERATOR.post(skill.user(onAlexa).path() + "/chat-tokens", "{}")
                .isProblem(400, "belong to that channel's users");
    }

    @Test
    void linkedUserHasOneSetOfDataOnEveryChannelAndInEverySkill() {
        try (var other = new StubSkill(OPERATOR)) {
            other.answers(StubSkill::countInUserData);
            OPERATOR.post(
                            other.path() + "/channels/bot-framework",
                            bot.request(COUNT).toString())
                    .is(200);
            bot.say(COUNT);
            skill.user(onBot)
                    .set("'timeZone': 'Asia/Tokyo', 'locale': 'en-US', 'permissions': ['alexa::profile:name:read']")
                    .is(200);
            own.set("'timeZone': 'Europe/Rome', 'permissions': ['alexa::profile:email:read']")
                    .is(200);

            link(own, onBot, "").is(204);
            link(own, onAlexa, "").is(204);

            assertThat(List.of(
                            alexa.say(COUNT).text(),
                            bot.say(COUNT).text(),
                            own.say("count").at("/text")))
                    .containsExactly("2", "3", "4");
            assertThat(other.user(own.id()).export().at("/data/count")).isEqualTo("1");
            Response export = own.export();
            assertThat(export.body().get("identities")).isEqualTo(json("['%s', '%s']".formatted(onAlexa, onBot)));
            assertThat(export.at("/timeZone") + " " + export.at("/locale")).isEqualTo("Europe/Rome en-US");
            assertThat(export.body().get("permissions")).hasSize(2);
            OPERATOR.get(skill.user(onBot).path()).isProblem(409, own.id());
            OPERATOR.delete(skill.user(onBot).path()).isProblem(409, own.id());
        }
    }

    @Test
    void conversationGoesOnAcrossTheLinkAndARetryStillRunsOnce() {
        skill.answers(StubSkill::count);
        bot.say(COUNT);
        link(own, onBot, "").is(204);

        JsonNode activity = bot.request(COUNT);
        bot.send(activity);
        bot.send(activity);

        assertThat(bot.say(COUNT).text()).isEqualTo("Turn 3");
        assertThat(skill.lastCall().at("/context/System/user/userId")).isEqualTo(own.id());
    }

    @Test
    void conflictIsReportedAndTheFieldKeepResolvesIt() {
        own.say("count");
        own.say("count");
        alexa.say(COUNT);

        link(own, onAlexa, "").isProblem(409, "different values of count");
        assertThat(own.export().body().get("identities")).isEmpty();
        link(own, onAlexa, "{\"keep\": \"IDENTITY\"}").is(204);

        assertThat(alexa.say(COUNT).text()).isEqualTo("2");
    }

    @Test
    void identityBelongsToOneUserUntilItIsUnlinkedAndThenStartsAfresh() {
        alexa.say(COUNT);
        link(own, onAlexa, "").is(204);
        link(own, onAlexa, "").is(204);
        link(skill.newUser(), onAlexa, "").isProblem(409, "Unlink it from them");
        link(own, "just-an-id", "").isProblem(400, "An identity is");
        link(skill.user(onBot), onAlexa, "").isProblem(400, "belong to that channel's users");

        OPERATOR.delete(own.path() + "/identities/" + onAlexa).is(204);

        assertThat(alexa.say(COUNT).text()).isEqualTo("1");
        own.say("count").says("2");
    }

    @Test
    void erasureTakesTheLinksAndWhatWasAnsweredBeforeThem() {
        skill.answers(call -> StubSkill.Answer.saying("Hello " + bot.userId()));
        bot.say(COUNT);
        link(own, onBot, "").is(204);

        OPERATOR.delete(own.path()).is(204);

        assertThat(Platform.everythingStored()).doesNotContain(bot.userId(), own.id());
    }

    @Test
    void firstTurnInAnotherSkillThatIsRunningWhenTheLinkIsMadeEndsUpWithTheUser() {
        try (var other = new StubSkill(OPERATOR)) {
            other.answers(call -> {
                link(own, onAlexa, "").is(204);
                return StubSkill.countInUserData(call);
            });

            OPERATOR.post(other.path() + "/channels/alexa", alexa.request(COUNT).toString())
                    .is(200);

            assertThat(other.user(own.id()).export().at("/data/count")).isEqualTo("1");
        }
    }

    @Test
    void consentLinkFromBeforeTheLinkCountsForTheUserAndUnlinkingTakesTheAddress() {
        skill.answers(call -> StubSkill.Answer.of(
                "'card': {'type': 'AskForPermissionsConsent', 'permissions': ['alexa::profile:name:read']}"));
        String url = bot.say(COUNT)
                .json()
                .at("/attachments/0/content/buttons/0/value")
                .asString();
        link(own, onBot, "").is(204);

        TestHttpClient.at(url).send("POST", "", new byte[0]).is(200);
        assertThat(own.export().body().get("addresses")).hasSize(1);
        OPERATOR.delete(own.path() + "/identities/" + onBot).is(204);

        assertThat(own.export().at("/permissions/0")).isEqualTo("alexa::profile:name:read");
        assertThat(own.export().body().get("addresses")).isEmpty();
    }

    private static Response link(User user, String identity, String body) {
        return OPERATOR.send("PUT", user.path() + "/identities/" + identity, body.getBytes(UTF_8));
    }
}

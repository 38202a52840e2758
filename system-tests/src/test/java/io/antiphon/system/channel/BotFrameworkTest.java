package io.antiphon.system.channel;

import static io.antiphon.system.support.Platform.OPERATOR;
import static io.antiphon.testing.channel.FakePlatforms.MICROSOFT;
import static io.antiphon.testing.http.Json.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.antiphon.system.support.Platform;
import io.antiphon.system.support.StubSkill;
import io.antiphon.system.support.User;
import io.antiphon.system.support.YamlTestSkill;
import io.antiphon.testing.channel.BotFrameworkCaller;
import io.antiphon.testing.channel.ChannelCaller;
import io.antiphon.testing.channel.Utterance;
import io.antiphon.testing.channel.VendorResponseParser;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class BotFrameworkTest {

    private static final Utterance COUNT = Utterance.of("count", "CountIntent");

    private final StubSkill skill = new StubSkill(OPERATOR);
    private final BotFrameworkCaller user = new BotFrameworkCaller(OPERATOR, skill.id());

    @AfterEach
    void stop() {
        skill.close();
    }

    @Test
    void retryPostsTheReplyOnlyIfTheFirstTryCouldNot() {
        JsonNode activity = user.request(COUNT);
        MICROSOFT.failNextPostOf(skill.id());

        user.post(activity).isProblem(502, "HTTP status 503");
        user.post(activity).is(200);
        user.post(activity).is(200);

        assertThat(skill.calls()).hasSize(1);
        assertThat(user.posted()).hasSize(1);
    }

    @Test
    void progressIsPostedWhileTheSkillWorksAndComesInTheResponseIfRepliesAreExpected() {
        var postedMeanwhile = new AtomicBoolean(true);
        skill.answers(call -> {
            call.platform()
                    .post(
                            "/v1/directives",
                            "{'header': {'requestId': '%s'}, 'directive': {'type': 'VoicePlayer.Speak', 'speech': 'One moment.'}}"
                                    .formatted(call.at("/request/requestId")))
                    .is(204);
            await().until(() -> !postedMeanwhile.get() || user.posted().size() == 1);
            return StubSkill.Answer.of(
                    "'outputSpeech': {'type': 'SSML', 'ssml': '<speak><amazon:effect name=\\'whispered\\'>Done</amazon:effect></speak>'}, 'shouldEndSession': true");
        });

        user.say(COUNT);
        postedMeanwhile.set(false);
        JsonNode inResponse = user.post(user.request(COUNT).put("deliveryMode", "expectReplies"))
                .is(200)
                .body()
                .get("activities");

        for (Iterable<JsonNode> activities : List.of(user.posted(), inResponse)) {
            assertThat(activities)
                    .allSatisfy(VendorResponseParser::activity)
                    .extracting(each -> each.get("speak").asString() + " "
                            + each.get("inputHint").asString())
                    .containsExactly(
                            "One moment. ignoringInput",
                            "<speak version=\"1.0\" xmlns=\"http://www.w3.org/2001/10/synthesis\" xml:lang=\"en-US\">Done</speak> acceptingInput");
        }
    }

    @Test
    void onlyANewUserIsGreetedAndTypingIsNoTurn() {
        user.post(user.request(Utterance.LAUNCH).set("membersAdded", json("[{'id': 'bot'}]")))
                .is(200);
        user.post(user.request(COUNT).put("type", "typing")).is(200);
        user.post(user.request(COUNT).put("type", "aTypeOfTomorrow")).is(200);
        assertThat(skill.calls()).isEmpty();

        user.say(Utterance.LAUNCH);
        user.post(user.request(COUNT).put("type", "endOfConversation")).is(200);

        assertThat(skill.calls())
                .extracting(StubSkill.Call::type)
                .containsExactly("LaunchRequest", "SessionEndedRequest");
        assertThat(user.posted()).hasSize(1);
    }

    @Test
    void mentionOfTheBotIsNoPartOfTheWordsAndALanguageThatTheSkillLacksGetsItsOwn() {
        user.send(user.request(COUNT)
                .put("locale", "fi-FI")
                .put("text", "<at>Tea</at> count my hounds")
                .set("entities", json("[{'type': 'mention', 'text': '<at>Tea</at>', 'mentioned': {'id': 'bot'}}]")));

        assertThat(skill.lastCall().at("/request/intent/slots/thing/value") + " "
                        + skill.lastCall().at("/request/locale"))
                .isEqualTo("hounds en-US");
    }

    @Test
    void invokeGetsTheSkillsResponseOr501() {
        var script = new YamlTestSkill();
        script.publish("""
                on:
                  Channel.Invoke:
                    when: event.name == 'task/fetch'
                    say: {native: {bot-framework: {invokeResponse: {status: 200, body: {for: "{{event.value.id}}"}}}}}
                """).is(200);
        var teams = new BotFrameworkCaller(OPERATOR, script.id());
        Function<String, ObjectNode> invoke = name ->
                teams.request(COUNT).put("type", "invoke").put("name", name).set("value", json("{'id': 7}"));

        assertThat(teams.post(invoke.apply("task/fetch")).is(200).body()).isEqualTo(json("{'for': 7}"));
        assertThat(teams.post(invoke.apply("task/fetch").put("deliveryMode", "expectReplies"))
                        .at("/activities/0/value/body/for"))
                .isEqualTo("7");
        teams.post(invoke.apply("other")).is(501);
        user.post(invoke.apply("task/fetch")).is(501);
        assertThat(teams.posted()).isEmpty();
        assertThat(skill.calls()).isEmpty();
    }

    @Test
    void privateConversationIsKeptToWriteToAndErasedWithTheUser() {
        User stored = skill.user("bot-framework:webchat:" + user.userId());
        user.say(COUNT);
        user.send(user.request(COUNT).set("conversation", json("{'id': 'a group', 'isGroup': true}")));

        assertThat(stored.export().body().at("/addresses/bot-framework"))
                .isEqualTo(json(
                        "{'channelId': 'webchat', 'serviceUrl': '%s', 'conversation': {'id': '%s'}, 'user': {'id': '%s'}, 'bot': {'id': 'bot'}}"
                                .formatted(MICROSOFT.serviceUrl(), user.sessionId(), user.userId())));

        OPERATOR.delete(stored.path()).is(204);
        assertThat(Platform.everythingStored()).doesNotContain(user.userId());
    }

    @Test
    void groupDoesNotGetTheLinkWithWhichAnyoneCouldConsentForTheUser() {
        skill.answers(call -> StubSkill.Answer.of(
                "'card': {'type': 'AskForPermissionsConsent', 'permissions': ['alexa::profile:name:read']}"));

        ChannelCaller.Shown shown =
                user.send(user.request(COUNT).set("conversation", json("{'id': 'a group', 'isGroup': true}")));

        assertThat(shown.text()).contains("private chat");
        assertThat(shown.json().toString()).doesNotContain("/consent/");
    }

    @Test
    void neitherASecondWayOfJoiningNorAnEventInAnotherChatDisturbsTheConversation() {
        user.say(Utterance.LAUNCH);
        user.post(user.request(COUNT).put("type", "event").put("name", "webchat/join"))
                .is(200);
        user.post(user.request(COUNT).put("type", "invoke").set("conversation", json("{'id': 'another'}")))
                .is(501);
        user.say(COUNT);

        assertThat(user.posted())
                .extracting(each -> each.get("text").asString())
                .containsExactly("Turn 1", "Turn 2");
    }

    @Test
    void greetingOpensTheSkillUnlessAConversationIsOpen() {
        user.say(Utterance.of("Hello!", "none"));

        assertThat(user.say(Utterance.of("Hello!", "none")).text()).contains("I did not understand");
        assertThat(skill.calls()).extracting(call -> call.type()).containsExactly("LaunchRequest");
    }

    @Test
    void activitysTimeZoneCountsUnlessTheUserHasOne() {
        var script = new YamlTestSkill();
        script.publish("on: {CountIntent: '{{request.now}}?'}").is(200);
        var caller = new BotFrameworkCaller(OPERATOR, script.id());
        Supplier<String> now = () -> caller.send(caller.request(COUNT).put("localTimezone", "Asia/Kolkata"))
                .text();

        assertThat(now.get()).contains("+05:30");
        new User(OPERATOR, script.id(), "bot-framework:webchat:" + caller.userId())
                .set("'timeZone': 'Asia/Tokyo'")
                .is(200);
        assertThat(now.get()).contains("+09:00");
    }
}

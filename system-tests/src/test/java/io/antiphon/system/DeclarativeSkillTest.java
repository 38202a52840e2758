package io.antiphon.system;

import static io.antiphon.system.support.Platform.OPERATOR;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.system.support.Platform;
import io.antiphon.system.support.User;
import io.antiphon.system.support.YamlTestSkill;
import io.antiphon.testing.http.Loopback;
import io.antiphon.testing.http.Response;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a YAML skill gets from the real platform. Its routing and its replies are tested with the test kit. */
class DeclarativeSkillTest {

    private final YamlTestSkill skill = new YamlTestSkill();

    @Test
    void uploadIsLiveAndAFaultyOneLeavesTheLastVersion() {
        skill.publish("on: {CountIntent: One?}").is(200);
        skill.publish("on: {CountIntent: {say: missing}}")
                .isProblem(422, "skill.yaml:1: error: There is no view \"missing\"");

        skill.newUser().say("count").says("One?");
    }

    @Test
    void noAdditionToTheSkillsDataIsLost() {
        skill.publish(
                        "on: {CountIntent: {add: {skill.n: 1}, set: {skill.last: '{{request.userId}}'}, say: '{{skill.n}} so far?'}}")
                .is(200);

        try (var threads = Executors.newVirtualThreadPerTaskExecutor()) {
            IntStream.range(0, 60)
                    .forEach(i -> threads.execute(() -> skill.newUser().say("count")));
        }

        skill.newUser().say("count").says("61 so far?");
    }

    @Test
    void changedRepliesAreCheckedAndOutlastANewVersion() {
        String script = "{on: {CountIntent: counted}, replies: {counted: 'Old?'}}";
        skill.publish(script).is(200);
        User user = skill.newUser();

        OPERATOR.put(skill.path() + "/replies/en", "{'counted': 'Hi {{nobody}}'}")
                .isProblem(422, "nobody");
        OPERATOR.put(skill.path() + "/replies/klingon", "{}").isProblem(400, "not a locale");
        Platform.newPartner().put(skill.path() + "/replies/en", "{}").is(404);
        user.say("count").says("Old?");
        OPERATOR.put(skill.path() + "/replies/en", "{'counted': 'New?'}").is(200);
        user.say("count").says("New?");
        skill.publish(script).is(200);
        user.say("count").says("New?");
        assertThat(OPERATOR.get(skill.path() + "/replies").at("/replies/en/counted"))
                .isEqualTo("New?");
        OPERATOR.delete(skill.path() + "/replies/en").is(204);
        user.say("count").says("Old?");
    }

    @Test
    void backendGetsASignedCallAndItsFailuresAreAnswered() {
        var status = new AtomicInteger(200);
        var signature = new AtomicReference<String>();
        var never = new CompletableFuture<Void>();
        try (var backend = new Loopback(exchange -> {
            signature.set(exchange.getRequestHeaders().getFirst("Antiphon-Signature"));
            if (status.get() == 0) {
                never.join();
            }
            Loopback.answer(exchange, status.get(), status.get() == 201 ? "{\"n\":" : "{\"n\": 7}");
        })) {
            skill.publish("""
                    config: {url: "%s", key: a-backends-key}
                    on:
                      CountIntent:
                        call: {post: "{{config.url}}", body: {}, failed: "{{error.status ?? error.type}} came?"}
                        say: "{{response.n}} came?"
                      slow.call: {call: {get: "{{config.url}}", timeout: 200ms}}
                      odd.call: {call: {get: "{{config.key}}"}}
                    errors: {say: "{{error.type}} came?"}
                    """.formatted(backend.url())).is(200);
            User user = skill.newUser();

            user.say("count").says("7 came?");
            assertThat(signature.get()).matches("t=\\d+,v1=[0-9a-f]{64}");
            status.set(201);
            user.say("count").says("invalid came?");
            status.set(503);
            user.say("count").says("503 came?");
            status.set(0);
            user.turn("'event': {'name': 'slow.call'}").says("timeout came?");
            user.turn("'event': {'name': 'odd.call'}").says("unreachable came?");
            never.complete(null);
        }
    }

    @Test
    void operatorSetsConfigurationForOneSkill() {
        String variable = "ANTIPHON_SKILL__DEFAULT__"
                + skill.newUser().skill().toUpperCase(Locale.ROOT).replace('-', '_') + "__SHOP_NAME";
        String script = "{config: {shop: {name: Usual}}, on: {CountIntent: '{{config.shop.name}}?'}}";
        var other = new YamlTestSkill();
        System.setProperty(variable, "Special");
        try {
            List.of(skill, other).forEach(each -> each.publish(script).is(200));
        } finally {
            System.clearProperty(variable);
        }

        skill.newUser().say("count").says("Special?");
        other.newUser().say("count").says("Usual?");
    }

    @Test
    void partnerGetsRichPartsAndSendsEvents() {
        skill.publish("""
                on:
                  CountIntent: {say: {message: Which?, carousel: {items: [Cats, Dogs]}}}
                  selected: "{{event.key}}, {{user.played}}?"
                  AudioPlayer.*: {add: {user.played: 1}}
                """).is(200);
        User user = skill.newUser();

        Response offer = user.say("count");
        assertThat(offer.at("/attachments/0/kind") + " " + offer.at("/attachments/0/items/1/title"))
                .isEqualTo("choices Dogs");
        user.turn("'event': {'name': 'AudioPlayer.PlaybackFinished'}").says("");
        assertThat(user.say("the second").says("Dogs, 1?").at("/sessionId")).isEqualTo(offer.at("/sessionId"));
        user.turn("'event': {'name': 'selected', 'payload': {'key': 'Cats'}}").says("Cats, 1?");
        user.turn("'event': {'name': 'LaunchRequest'}").isProblem(400, "event.name");
    }

    @Test
    void nameComesFromTheProfileOrFromTheUser() {
        skill.publish("on: {CountIntent: {needs: name, say: 'For {{profile.name}}?'}}")
                .is(200);
        User known = skill.newUser();
        known.set("'profile': {'givenName': 'Sam'}").is(200);
        User unknown = skill.newUser();

        assertThat(known.say("count").at("/text")).contains("your first name");
        known.say("yes").says("For Sam?");
        unknown.say("count").says("What is your name?");
        unknown.say("I'm Jo").says("For Jo?");
    }

    @Test
    void simulatedAlexaCarriesTheStateInItsSession() {
        skill.publish(
                        "{on: {launch: {say: 'Ready?', goTo: ready}}, states: {ready: {on: {CountIntent: {say: 'Tom & (Jerry)[whisper].', end: true}}}}}")
                .is(200);
        String envelope =
                "{'session': {'sessionId': 's', 'user': {'userId': 'u'}, 'attributes': %s}, 'request': {'locale': 'en-US', %s}}";

        Response first = OPERATOR.post(
                        skill.path() + "/channels/alexa", envelope.formatted("{}", "'type': 'LaunchRequest'"))
                .is(200);
        Response second = OPERATOR.post(
                skill.path() + "/channels/alexa",
                envelope.formatted(
                        first.body().get("sessionAttributes"),
                        "'type': 'IntentRequest', 'intent': {'name': 'CountIntent'}"));

        assertThat(second.at("/response/outputSpeech/ssml"))
                .isEqualTo("<speak>Tom &amp; <amazon:effect name=\"whispered\">Jerry</amazon:effect>.</speak>");
    }
}

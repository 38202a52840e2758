package io.antiphon.system;

import static io.antiphon.system.support.Platform.OPERATOR;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.system.support.Platform;
import io.antiphon.system.support.User;
import io.antiphon.system.support.YamlTestSkill;
import io.antiphon.testing.http.Response;
import org.junit.jupiter.api.Test;

/** A YAML skill behind the gateway's routes. dialog-service's own tests cover what the skill gets from that service. */
class DeclarativeSkillTest {

    private final YamlTestSkill skill = new YamlTestSkill();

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

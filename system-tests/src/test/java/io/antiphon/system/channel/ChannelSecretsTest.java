package io.antiphon.system.channel;

import static io.antiphon.system.support.Platform.ANYONE;
import static io.antiphon.system.support.Platform.OPERATOR;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.system.support.Platform;
import io.antiphon.system.support.StubSkill;
import io.antiphon.system.support.User;
import io.antiphon.system.support.YamlTestSkill;
import io.antiphon.testing.channel.BotFrameworkCaller;
import io.antiphon.testing.channel.DialogflowEsCaller;
import io.antiphon.testing.channel.Utterance;
import io.antiphon.testing.http.LoopbackHttpServer;
import java.util.Base64;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ObjectNode;

/** Tests that a channel's secrets are not stored in the clear, and are not sent to an unverified address. */
class ChannelSecretsTest {

    private static final Utterance COUNT = Utterance.of("count", "CountIntent");

    private final StubSkill skill = new StubSkill(OPERATOR);

    @AfterEach
    void stop() {
        skill.close();
    }

    @Test
    void ourTokenNeverGoesToAnAddressThatMicrosoftDidNotSign() {
        var calls = new AtomicInteger();
        var script = new YamlTestSkill();
        try (var stranger = new LoopbackHttpServer(
                exchange -> LoopbackHttpServer.answer(exchange, 200, String.valueOf(calls.incrementAndGet())))) {
            script.publish("on: {CountIntent: {say: {message: Hi?, native: {bot-framework: {serviceUrl: '"
                            + stranger.url() + "'}}}}}")
                    .is(200);
            var user = new BotFrameworkCaller(OPERATOR, script.id());
            ObjectNode activity = user.request(COUNT).put("serviceUrl", stranger.url());

            user.post(activity).isProblem(401, "serviceurl");
            assertThat(OPERATOR.post(user.route(), activity.toString()).is(200).at("/activities/0/text"))
                    .isEqualTo("Hi?");
            assertThat(new User(OPERATOR, script.id(), "bot-framework:webchat:" + user.userId())
                            .export()
                            .body()
                            .get("addresses"))
                    .isEmpty();
            assertThat(user.say(COUNT).text()).isEqualTo("Hi?");
            assertThat(calls).hasValue(0);
        }
    }

    @Test
    void secretsInAChannelsSettingsAreNotStoredInTheClear() {
        var user = new DialogflowEsCaller(OPERATOR, skill.id(), "");
        OPERATOR.put(
                        user.route(),
                        "{'basic': {'username': 'agent', 'password': 'pässword: long enough'}, 'headers': {'X-Agent-Secret': '"
                                + DialogflowEsCaller.SECRET + "'}}")
                .is(204);
        String basic = Base64.getEncoder().encodeToString("agent:pässword: long enough".getBytes(UTF_8));

        ANYONE.with("Authorization", "Basic " + basic)
                .with("X-Agent-Secret", DialogflowEsCaller.SECRET)
                .post(user.route(), user.request(COUNT).toString())
                .is(200);

        assertThat(Platform.everythingStored()).doesNotContain(DialogflowEsCaller.SECRET, "long enough");
    }
}

package io.antiphon.gateway.channel.pager;

import static io.antiphon.gateway.support.TestGateway.ANYONE;
import static io.antiphon.gateway.support.TestGateway.OPERATOR;
import static io.antiphon.testing.http.Json.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.antiphon.conversation.Input;
import io.antiphon.conversation.Turn;
import io.antiphon.gateway.channel.InstalledChannels;
import io.antiphon.gateway.support.FakeSkill;
import io.antiphon.gateway.support.SampleReply;
import io.antiphon.messages.dialog.TakeTurn;
import io.antiphon.testing.http.Response;
import io.antiphon.testing.http.Zips;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Proves that a channel needs only its own package: no file outside this package names {@link PagerChannel}. */
class NewChannelTest {

    private final FakeSkill skill = new FakeSkill();
    private final String route = skill.path() + "/channels/pager";

    @Test
    void webhookIsVerifiedAndRunsATurn() {
        String message = "{'pager': '12', 'message': 'teas'}";
        skill.repliesWith(SampleReply.CAROUSEL.reply());
        ANYONE.post(route, message).isProblem(403, "not connected to pager");
        OPERATOR.put(route, "{'secret': 'open sesame'}").is(204);
        ANYONE.post(route, message).isProblem(401, "credentials");

        Response response = ANYONE.with("X-Pager-Secret", "open sesame")
                .post(route, message)
                .is(200);

        assertThat(response.at("/message")).isEqualTo("Which?\n1. Sencha\n2. Assam");
        assertThat(skill.turns())
                .extracting(TakeTurn::turn)
                .extracting(Turn::channel, Turn::userId, Turn::input)
                .containsExactly(tuple("pager", "pager:12", new Input.Text("teas")));
    }

    @Test
    void partnerCannotPoseAsOneOfItsUsers() {
        OPERATOR.post(skill.path() + "/turns", "{'userId': 'pager:12', 'launch': true}")
                .isProblem(400, "belong to that channel's users");
    }

    /** The system tests show that publishing and {@code antiphon validate} check skills against these two lists. */
    @Test
    void publishingAndTheCommandLineKnowItsName() {
        OPERATOR.send("PUT", skill.path(), Zips.of(Map.of("skill.yaml", "on: {}".getBytes(UTF_8))))
                .is(200);

        assertThat(skill.publications().getFirst().channels()).contains("rest", "alexa", "pager");
        assertThat(InstalledChannels.namesForSkills()).contains("rest", "alexa", "pager");
    }

    @Test
    void consoleOffersIt() {
        assertThat(ANYONE.get("/console/channels.json").is(200).body())
                .contains(json("{'name': 'pager', 'title': 'Pager'}"));
    }
}

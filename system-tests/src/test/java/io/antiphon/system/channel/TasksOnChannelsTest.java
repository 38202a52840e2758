package io.antiphon.system.channel;

import static io.antiphon.system.support.Platform.OPERATOR;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.system.support.CountdownHandlers;
import io.antiphon.system.support.NodeRequesterSkill;
import io.antiphon.system.support.Platform;
import io.antiphon.system.support.RepositoryFiles;
import io.antiphon.testing.TestIds;
import io.antiphon.testing.channel.AlexaCaller;
import io.antiphon.testing.channel.ChannelCaller;
import io.antiphon.testing.channel.Utterance;
import io.antiphon.testing.http.Json;
import io.antiphon.testing.http.Zips;
import java.io.IOException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class TasksOnChannelsTest {
    private static final Utterance FLY = Utterance.of("lift off", "FlyIntent");
    private static final Utterance NEXT = Utterance.of("next", "AMAZON.NextIntent");
    private static final String REQUESTER = TestIds.unique("launcher");

    private static NodeRequesterSkill node;

    @BeforeAll
    static void publish() throws IOException {
        node = new NodeRequesterSkill(Platform.publishJava(CountdownHandlers.class, CountdownHandlers.zip()));
        node.publish(OPERATOR, REQUESTER);
    }

    @AfterAll
    static void stop() {
        node.close();
    }

    static Stream<Named<Function<String, ChannelCaller>>> driven() {
        return ChannelCaller.all(OPERATOR).filter(caller -> !caller.getName().equals("Alexa"));
    }

    @ParameterizedTest
    @MethodSource("driven")
    void nodeRequesterAndJavaProviderCountDown(Function<String, ChannelCaller> channel) {
        ChannelCaller user = channel.apply(REQUESTER);

        assertThat(Stream.of(FLY, Utterance.of("yes", "AMAZON.YesIntent"), NEXT, NEXT, NEXT)
                        .map(utterance -> user.say(utterance).text()))
                .containsExactly(
                        "rocket would like to use the skill countdown to do that. May I send the request to countdown?",
                        "3",
                        "2",
                        "1",
                        "Zero. Returning you to rocket. " + NodeRequesterSkill.RESUMED);
    }

    @Test
    void onTheRealAlexaTheDirectivesAreAmazons() throws IOException {
        String rocket = TestIds.unique("rocket");
        String countdown = Platform.publishJava(CountdownHandlers.class, CountdownHandlers.zip());
        OPERATOR.send("PUT", "/v1/skills/" + rocket, Zips.of(RepositoryFiles.file("examples/rocket")))
                .is(200);
        var provided = new AlexaCaller(OPERATOR, countdown);
        ObjectNode launch = provided.request(Utterance.LAUNCH);
        launch.withObjectProperty("request")
                .set(
                        "task",
                        Json.json("{'name': 'amzn1.ask.skill.tea.CountDown', 'version': '1', 'input': {'from': 1}}"));

        JsonNode requested = new AlexaCaller(OPERATOR, rocket).say(FLY).json().get("response");
        provided.send(launch);
        JsonNode completed = provided.say(NEXT).json().get("response");

        assertThat(requested.at("/directives/0/uri").asString())
                .isEqualTo("connection://countdown.CountDown/1?provider=countdown");
        assertThat(requested.has("shouldEndSession")).isFalse();
        assertThat(completed.at("/directives/0/result/counted").asInt()).isOne();
    }
}

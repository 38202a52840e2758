package io.antiphon.gateway.channel;

import static io.antiphon.gateway.support.TestGateway.ANYONE;
import static io.antiphon.gateway.support.TestGateway.OPERATOR;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.gateway.support.FakeSkill;
import io.antiphon.gateway.support.SampleReply;
import io.antiphon.testing.channel.ChannelCaller;
import io.antiphon.testing.channel.Utterance;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tests the rules that hold for every channel. */
class AllChannelsTest {

    private final FakeSkill skill = new FakeSkill();

    static Stream<Named<Function<String, ChannelCaller>>> channels() {
        return ChannelCaller.all(OPERATOR);
    }

    @ParameterizedTest
    @MethodSource("channels")
    void nothingIsLostOnAnyScreen(Function<String, ChannelCaller> channel) {
        ChannelCaller user = channel.apply(skill.id());

        assertThat(SampleReply.CARD.renderedFor(user, skill).toString()).contains("t.png");
        assertThat(SampleReply.LINK.renderedFor(user, skill).toString()).contains("example.com/shop");
        assertThat(SampleReply.TABLE.renderedFor(user, skill).toString()).contains("Monday");
        assertThat(SampleReply.AUDIO.renderedFor(user, skill).toString()).contains("a.mp3");
        assertThat(SampleReply.LIST.renderedFor(user, skill).toString()).contains("Assam");
        assertThat(SampleReply.CAROUSEL.renderedFor(user, skill).toString()).contains("Assam");
    }

    @ParameterizedTest
    @MethodSource("channels")
    void requestOnAnotherChannelsRouteIsToldWhereItBelongs(Function<String, ChannelCaller> channel) {
        ChannelCaller user = channel.apply(skill.id());

        channels()
                .map(other -> other.getPayload().apply(skill.id()).channel())
                .distinct()
                .filter(other -> !other.equals(user.channel()))
                .forEach(other -> ANYONE.post(
                                "/v1/skills/" + user.skillId() + "/channels/" + other,
                                user.request(Utterance.of("show the menu", "MenuIntent"))
                                        .toString())
                        .isProblem(400, "This is a request of " + user.channel()));
    }
}

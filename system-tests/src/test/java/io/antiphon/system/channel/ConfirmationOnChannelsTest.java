package io.antiphon.system.channel;

import static io.antiphon.system.support.Platform.OPERATOR;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.testing.TestIds;
import io.antiphon.testing.channel.AlexaCaller;
import io.antiphon.testing.channel.ChannelCaller;
import io.antiphon.testing.channel.Utterance;
import io.antiphon.testing.http.Zips;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A handler with {@code confirmIfInexact}, called as each channel's platform calls it. */
class ConfirmationOnChannelsTest {

    private static final String SKILL = TestIds.unique("notes");
    private static final Utterance SAMPLE = Utterance.of("erase my notes", "Erase");
    private static final Utterance PARAPHRASE = Utterance.of("erase all of the notes", "Erase");
    private static final Utterance YES = Utterance.of("yes", "AMAZON.YesIntent");
    private static final Utterance NO = Utterance.of("no", "AMAZON.NoIntent");
    private static final Utterance COUNT = Utterance.of("how often", "Count");

    @BeforeAll
    static void publish() {
        String model = """
                {"invocationName": "my notes", "intents": [
                  {"name": "Erase", "samples": ["erase my notes"]}, {"name": "Count", "samples": ["how often"]},
                  {"name": "AMAZON.YesIntent"}, {"name": "AMAZON.NoIntent"}]}""";
        String script = """
                on:
                  Erase: {confirmIfInexact: true, add: {user.erased: 1}, say: Erased.}
                  Count: "{{user.erased ?? 0}} times."
                """;
        OPERATOR.send(
                        "PUT",
                        "/v1/skills/" + SKILL,
                        Zips.of(Map.of(
                                "models/en-US.json", model.getBytes(StandardCharsets.UTF_8),
                                "skill.yaml", script.getBytes(StandardCharsets.UTF_8))))
                .is(200);
    }

    static Stream<Named<Function<String, ChannelCaller>>> channels() {
        return ChannelCaller.all(OPERATOR);
    }

    @ParameterizedTest
    @MethodSource("channels")
    void paraphraseRunsOnlyAfterAYes(Function<String, ChannelCaller> channel) {
        ChannelCaller caller = channel.apply(SKILL);

        assertThat(caller.say(PARAPHRASE).text()).isEqualTo("Are you sure?");
        assertThat(caller.say(NO).text()).startsWith("All right, I will not do that.");
        caller.say(PARAPHRASE);
        assertThat(caller.say(COUNT).text()).startsWith("0 times.");
        assertThat(caller.say(YES).text()).startsWith("Sorry");
        caller.say(PARAPHRASE);
        assertThat(caller.say(YES).text()).startsWith("Erased.");
        assertThat(caller.say(SAMPLE).text()).startsWith(caller instanceof AlexaCaller ? "Are you sure?" : "Erased.");
    }

    @Test
    void questionOnAlexaOutlastsHelpAndAMisunderstanding() {
        var caller = new AlexaCaller(OPERATOR, SKILL);

        assertThat(caller.say(SAMPLE).json().at("/response/directives")).isEmpty();
        assertThat(Stream.of("AMAZON.HelpIntent", "AMAZON.FallbackIntent", "AMAZON.RepeatIntent"))
                .allSatisfy(intent ->
                        assertThat(caller.say(Utterance.of("x", intent)).text()).endsWith("Are you sure?"));
        assertThat(caller.say(YES).text()).startsWith("Erased.");
    }
}

package io.antiphon.alexa;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.alexa.AlexaRequest.AlexaSession;
import io.antiphon.conversation.Device;
import io.antiphon.conversation.Device.Ability;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.SkillError;
import io.antiphon.conversation.Slot;
import io.antiphon.conversation.SlotValue;
import io.antiphon.conversation.SlotValue.Match;
import io.antiphon.conversation.SlotValue.Resolution;
import io.antiphon.conversation.Turn;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class AlexaRequestWriterTest {

    private static final JsonMapper JSON = new JsonMapper();
    private static final Instant NOW = Instant.parse("2030-01-01T12:00:00Z");
    private static final ObjectNode FROM_AMAZON = JSON.readValue("""
            {"version": "1.0",
             "session": {"sessionId": "s", "user": {"userId": "amzn1.u", "permissions": {"consentToken": "theirs"}}},
             "context": {"System": {"apiEndpoint": "https://api.amazonalexa.com", "apiAccessToken": "theirs"}},
             "request": {"type": "LaunchRequest", "requestId": "r1", "timestamp": 1431520496000, "novel": true}}
            """, ObjectNode.class);

    static Stream<Input> inputs() {
        var large = new SlotValue(
                "big",
                List.of(
                        new Resolution("Size", false, List.of(new Match("large", "L"))),
                        new Resolution("AMAZON.Food", true, List.of())));
        return Stream.of(
                new Input.Launch(),
                Intent.of(
                        "Order",
                        Slot.of("size", List.of(large)),
                        Slot.of("sizes", List.of(large, large)),
                        Slot.unfilled("drink")),
                new Input.SessionEnded(Input.SessionEnded.Reason.IDLE, null),
                new Input.SessionEnded(
                        Input.SessionEnded.Reason.ERROR, new SkillError(SkillError.Type.ENDPOINT_TIMEOUT, "Slow.")),
                new Input.Event("Novel.Event", JSON.createObjectNode().put("x", 1)));
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void builtEnvelopeReadsBackAsTheSameTurn(Input input) {
        var device = new Device("d", Set.of(Ability.SCREEN, Ability.APL, Ability.AUDIO_PLAYER));

        var read = new AlexaRequest(
                envelope(Turn.of("rest", "u", input).withDevice(device)).writeNew());

        assertThat(read.input()).isEqualTo(input);
        assertThat(read.device()).isEqualTo(device);
        assertThat(read.userId()).contains("u");
        assertThat(read.locale()).isEqualTo(Locale.UK);
        assertThat(read.applicationIds()).containsExactly("app");
        assertThat(read.timestamp()).isEqualTo(NOW);
    }

    @Test
    void forwardedEnvelopeOnlyGainsThePlatformsContext() {
        ObjectNode forwarded =
                envelope(Turn.of("alexa", "u", new Input.Launch())).writeForwarded(FROM_AMAZON);

        assertThat(forwarded
                        .withObjectProperty("context")
                        .remove("Antiphon")
                        .path("apiAccessToken")
                        .asString())
                .isEqualTo("ours");
        assertThat(forwarded).isEqualTo(FROM_AMAZON);
    }

    @Test
    void simulatedEnvelopeKeepsNoForeignHostOrToken() {
        ObjectNode simulated =
                envelope(Turn.of("alexa", "u", new Input.Launch())).writeSimulated(FROM_AMAZON);

        assertThat(simulated.toString()).doesNotContain("theirs", "amazonalexa");
        assertThat(simulated.at("/context/System/user/userId").asString()).isEqualTo("amzn1.u");
        assertThat(simulated.at("/request/timestamp").asString()).isEqualTo(NOW.toString());
        assertThat(simulated.at("/request/novel").asBoolean()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1431520496000",
                "1431520496",
                "\"1431520496000\"",
                "\"2015-05-13T12:34:56Z\"",
                "\"2015-05-13T12:34:56\"",
                "\"2015-05-13T14:34:56+02:00\""
            })
    void timestampIsReadInEveryFormThatAlexaHasUsed(String timestamp) {
        var request = new AlexaRequest(JSON.readTree("{\"request\": {\"timestamp\": " + timestamp + "}}"));

        assertThat(request.timestamp()).isEqualTo("2015-05-13T12:34:56Z");
    }

    private static AlexaRequestWriter envelope(Turn turn) {
        var access = new AlexaRequestWriter.ApiAccess("http://platform", "ours", Set.of(PermissionScopes.EMAIL), null);
        return new AlexaRequestWriter(
                turn.withLocale(Locale.UK),
                "app",
                new AlexaSession("s", true, JSON.createObjectNode()),
                "r1",
                NOW,
                access);
    }
}

package io.antiphon.system.channel;

import static io.antiphon.system.support.Platform.OPERATOR;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.antiphon.alexa.AlexaRequestType;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.SlotValue;
import io.antiphon.conversation.Turn;
import io.antiphon.system.support.Platform;
import io.antiphon.system.support.RepositoryFiles;
import io.antiphon.testing.Corpus;
import io.antiphon.testing.TestIds;
import io.antiphon.testing.channel.VendorResponseParser;
import io.antiphon.testing.http.Json;
import io.antiphon.testing.http.Zips;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import tools.jackson.databind.JsonNode;

/** Real public requests of Google's and Microsoft's platforms, and what a skill must make of each. */
class CorpusRequestsTest {

    @TestFactory
    Stream<DynamicTest> everyWholeRequestIsNormalisedAndAnsweredValidly() throws IOException {
        List<Path> files = Corpus.jsonFiles("requests");
        byte[] model = Files.readAllBytes(RepositoryFiles.fixture("counter/models/en-US.json"));
        String skill = Platform.publishJava(
                Recorder.class,
                Zips.of(Stream.of("en-US", "de-DE", "fr-FR", "pt-BR")
                        .collect(Collectors.toMap(locale -> "models/" + locale + ".json", locale -> model))));
        Map<String, String> expected;
        try (InputStream table = getClass().getResourceAsStream("corpus-turns.txt")) {
            expected = new String(table.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(" +", 2))
                    .collect(Collectors.toMap(row -> row[0], row -> row[1]));
        }
        assertThat(files.stream()
                        .filter(file -> channelOf(Json.MAPPER.readTree(file)).isPresent()))
                .hasSizeGreaterThan(expected.size());

        return files.stream()
                .flatMap(file -> channelOf(Json.MAPPER.readTree(file)).stream()
                        .map(channel -> dynamicTest(file.toString(), () -> {
                            JsonNode request = Json.MAPPER.readTree(file);
                            Recorder.TURNS.clear();
                            // Recorded requests share their ids and sessions.
                            JsonNode answer = OPERATOR.with("Idempotency-Key", TestIds.unique("key"))
                                    .send(
                                            "POST",
                                            "/v1/skills/" + skill + "/channels/" + channel,
                                            Files.readAllBytes(file))
                                    .is(200)
                                    .body();

                            readBack(channel, request, answer);
                            assertThat(answer.toString()).doesNotContain("something went wrong");
                            String turn = Recorder.TURNS.isEmpty() ? "no turn" : describe(Recorder.TURNS.getLast());
                            if (channel.equals("alexa")) {
                                assertAsAlexaSentIt(request, Recorder.TURNS.getLast());
                            } else {
                                assertThat(turn)
                                        .isEqualTo(expected.get(
                                                file.getParent().getFileName() + "/" + file.getFileName()));
                            }
                        })));
    }

    private static Optional<String> channelOf(JsonNode request) {
        return Map.of(
                        "/request/type",
                        "alexa",
                        "/queryResult",
                        "dialogflow-es",
                        "/sessionInfo",
                        "dialogflow-cx",
                        "/inputs",
                        "google-actions",
                        "/handler",
                        "google-actions",
                        "/channelId",
                        "bot-framework")
                .entrySet()
                .stream()
                .filter(mark -> !request.at(mark.getKey()).isMissingNode())
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private static void readBack(String channel, JsonNode request, JsonNode answer) {
        switch (channel) {
            case "alexa" -> VendorResponseParser.alexa(answer);
            case "dialogflow-es" -> VendorResponseParser.dialogflowEs(answer);
            case "dialogflow-cx" -> VendorResponseParser.dialogflowCx(answer);
            case "bot-framework" -> answer.required("activities").forEach(VendorResponseParser::activity);
            default -> {
                if (request.has("inputs")) {
                    VendorResponseParser.actionsV2(answer);
                } else {
                    assertThat(answer.at("/prompt/firstSimple/speech").asString())
                            .isNotBlank();
                }
            }
        }
    }

    private static void assertAsAlexaSentIt(JsonNode request, Turn turn) {
        assertThat(turn.userId())
                .isEqualTo("alexa:"
                        + request.at("/context/System/user/userId")
                                .asString(request.at("/session/user/userId").asString("")));
        assertThat(turn.locale().toLanguageTag())
                .isEqualTo(request.at("/request/locale").asString("en-US"));
        assertThat(AlexaRequestType.of(turn.input()).name())
                .isEqualTo(request.at("/request/type").asString());
        if (turn.input() instanceof Intent intent) {
            assertThat(intent.name())
                    .isEqualTo(request.at("/request/intent/name").asString());
            request.at("/request/intent/slots")
                    .forEachEntry((name, slot) -> assertThat(
                                    intent.slots().get(name).first().map(SlotValue::value))
                            .isEqualTo(slot.path("value").stringValueOpt()));
        }
    }

    private static String describe(Turn turn) {
        return turn.userId() + " " + turn.locale().toLanguageTag() + " "
                + switch (turn.input()) {
                    case Intent intent ->
                        intent.name()
                                + intent.slots().keySet().stream()
                                        .sorted()
                                        .flatMap(slot ->
                                                intent.value(slot).map(value -> " " + slot + "=" + value).stream())
                                        .collect(Collectors.joining());
                    case Input.Event event ->
                        event.name()
                                + event.payload()
                                        .path("key")
                                        .stringValueOpt()
                                        .map(key -> " key=" + key)
                                        .orElse("");
                    default -> turn.input().getClass().getSimpleName();
                };
    }
}

package io.antiphon.system;

import static io.antiphon.system.support.Platform.OPERATOR;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.amazon.ask.model.ResponseEnvelope;
import com.amazon.ask.util.JacksonSerializer;
import io.antiphon.system.support.Platform;
import io.antiphon.system.support.StubSkill;
import io.antiphon.system.support.StubSkill.Answer;
import io.antiphon.testing.Corpus;
import io.antiphon.testing.TestIds;
import io.antiphon.testing.http.Json;
import io.antiphon.testing.http.Response;
import io.antiphon.testing.http.Zips;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import tools.jackson.databind.JsonNode;

/** Real public packages and requests, through the running platform. */
class CorpusTest {

    private static final Pattern MODEL = Pattern.compile(
            "(.*?)(/skill-package/interactionModels/custom|/models)/[^/]+\\.json|(.*?)(/skill-package)?/skill\\.json");
    private static final Pattern UNHEARD = Pattern.compile(
            "(AudioPlayer|PlaybackController|System|AlexaSkillEvent)\\..*|SessionEndedRequest|CanFulfillIntentRequest");

    private final StubSkill skill = new StubSkill(OPERATOR);

    @AfterEach
    void stop() {
        skill.close();
    }

    @TestFactory
    Stream<DynamicTest> everyWholePackageIsPublishedAndTakesATurn() {
        List<String> packages = Corpus.jsonFiles("skills").stream()
                .map(file -> MODEL.matcher(file.toString()))
                .filter(Matcher::matches)
                .map(match -> requireNonNullElse(match.group(1), match.group(3)))
                .distinct()
                .toList();
        assertThat(packages).isNotEmpty();
        return packages.stream()
                .map(folder -> dynamicTest(folder, () -> {
                    OPERATOR.send("PUT", skill.path(), Zips.of(Path.of(folder))).is(200);
                    skill.newUser().launch().says("Turn 1");
                }));
    }

    @TestFactory
    Stream<DynamicTest> everyWholeAlexaRequestGetsAValidAnswerFromARemoteAndAJavaSkill() throws IOException {
        String hello = TestIds.unique("hello");
        Platform.publishHello(hello);
        skill.answers(call -> UNHEARD.matcher(call.type()).matches() ? Answer.of("") : Answer.saying(call.type()));
        List<Path> requests = Corpus.jsonFiles("requests").stream()
                .filter(file -> read(file).path("request").has("type"))
                .toList();
        assertThat(requests).isNotEmpty();
        return requests.stream()
                .map(file -> dynamicTest(file.toString(), () -> {
                    String type = read(file).at("/request/type").asString();
                    boolean heard = !UNHEARD.matcher(type).matches();

                    assertThat(simulate(skill.id(), file)
                                    .at("/response/outputSpeech/text")
                                    .asString(""))
                            .isEqualTo(heard ? type : "");
                    String javaSays = simulate(hello, file)
                            .at("/response/outputSpeech/text")
                            .asString("");
                    assertThat(javaSays.contains("colour"))
                            .as(javaSays)
                            .isEqualTo(type.equals("LaunchRequest") || type.equals("IntentRequest"));
                }));
    }

    private static JsonNode simulate(String skillId, Path file) throws IOException {
        Response response = OPERATOR.send("POST", "/v1/skills/" + skillId + "/channels/alexa", Files.readAllBytes(file))
                .is(200);
        assertThat(new JacksonSerializer()
                        .deserialize(response.text(), ResponseEnvelope.class)
                        .getResponse())
                .isNotNull();
        return response.body();
    }

    private static JsonNode read(Path file) {
        return Json.MAPPER.readTree(file);
    }
}

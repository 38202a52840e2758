package io.antiphon.system.channel;

import static io.antiphon.system.support.Platform.OPERATOR;
import static io.antiphon.testing.http.Json.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.antiphon.system.support.Platform;
import io.antiphon.system.support.RepositoryFiles;
import io.antiphon.system.support.StubSkill;
import io.antiphon.testing.TestIds;
import io.antiphon.testing.channel.ActionsV2Caller;
import io.antiphon.testing.channel.ActionsV3Caller;
import io.antiphon.testing.channel.AlexaCaller;
import io.antiphon.testing.channel.ChannelCaller;
import io.antiphon.testing.channel.DialogflowCxCaller;
import io.antiphon.testing.channel.DialogflowEsCaller;
import io.antiphon.testing.channel.Utterance;
import io.antiphon.testing.http.Json;
import io.antiphon.testing.http.LoopbackHttpServer;
import io.antiphon.testing.http.Response;
import io.antiphon.testing.http.Zips;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Tests the features of single channels that need dialog-service too. The gateway's own tests cover rendering. */
class ChannelFeaturesTest {

    private static final String SCRIPT = """
            on:
              Audio: {say: {message: Playing., audio: {url: "https://example.com/a.mp3", title: Rain}}}
              List: {say: {message: "Which?", list: {title: Teas, items: [{key: "S 1", title: "${Sencha}"}, Assam]}}}
              Card: {say: {message: "Look?", quickReplies: [Yes], card: {title: Tea, text: "<b>[a](b)", imageUrl: "https://example.com/t.png"}}}
              Special: {say: "Yes?", entities: {types: {Thing: [{name: oolong, synonyms: [the blue]}]}}}
              Own:
                say:
                  message: "Yes?"
                  native:
                    dialogflow-es: {outputContexts: [{name: ordering, lifespanCount: 2, parameters: {size: large}}]}
                    dialogflow-cx: {targetPage: checkout, sessionInfo: {parameters: {size: large}}}
                    google-actions: {scene: {next: {name: Checkout}}, prompt: {canvas: {data: [{size: large}]}}}
              Token: "Is it {{accessToken ?? 'none'}}?"
              selected: "{{event.key}}, {{event.title}}?"
            """;
    private static final List<String> INTENTS = List.of("Audio", "List", "Card", "Special", "Own", "Token");
    private static final String SKILL = TestIds.unique("showing");

    @BeforeAll
    static void publish() {
        String intents = INTENTS.stream()
                .map(name -> "{'name': '%s', 'samples': ['%s']}".formatted(name, words(name)))
                .collect(Collectors.joining(","));
        byte[] model = json("{'interactionModel': {'languageModel': {'invocationName': 'the show', 'intents': ["
                        + intents + "]}}}")
                .toString()
                .getBytes(UTF_8);
        OPERATOR.send(
                        "PUT",
                        "/v1/skills/" + SKILL,
                        Zips.of(Map.of("models/en-US.json", model, "skill.yaml", SCRIPT.getBytes(UTF_8))))
                .is(200);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            alexa | Card    | /response/card/type                                | Standard
            alexa | Special | /response/directives/0/types/0/values/0/name/value | oolong
            es    | Special | /sessionEntityTypes/0/entities/0/synonyms/1        | the blue
            es    | Own     | /outputContexts/0/parameters/size                  | large
            cx    | Own     | /sessionInfo/parameters/size                       | large
            v3    | Special | /session/typeOverrides/0/typeOverrideMode          | TYPE_MERGE
            v3    | Own     | /scene/next/name                                   | Checkout
            """)
    void cardsEntitiesAndNativeJsonOfAYamlSkillReachThePlatform(
            String platform, String intent, String pointer, String value) {
        ChannelCaller user = switch (platform) {
            case "alexa" -> new AlexaCaller(OPERATOR, SKILL);
            case "es" -> new DialogflowEsCaller(OPERATOR, SKILL, "");
            case "cx" -> new DialogflowCxCaller(OPERATOR, SKILL);
            default -> new ActionsV3Caller(OPERATOR, SKILL);
        };

        JsonNode answer = show(user, intent);

        assertThat(answer.at(pointer).asString("")).as("%s", answer).isEqualTo(value);
    }

    @Test
    void alexaDrawsChoicesOnlyWithAplAndATouchChoosesOne() {
        var user = new AlexaCaller(OPERATOR, SKILL);
        assertThat(show(user, "List").at("/response/directives")).isEmpty();

        ObjectNode request = user.request(Utterance.of("", "List"));
        request.withObject("/context/System/device/supportedInterfaces").putObject("Alexa.Presentation.APL");
        JsonNode directive = user.send(request).json().at("/response/directives/0");
        JsonNode item = directive.at("/datasources/choices/items/0");
        ObjectNode touch = user.request(Utterance.LAUNCH);
        touch.withObjectProperty("request")
                .put("type", "Alexa.Presentation.APL.UserEvent")
                .set("token", directive.get("token"))
                .set("arguments", item.at("/primaryAction/0/arguments"));

        assertThat(item.get("primaryText").asString()).isEqualTo("$&#123;Sencha}");
        assertThat(user.send(touch).text()).isEqualTo("S 1, ${Sencha}?");
    }

    @Test
    void optionThatIsTouchedOnTheAssistantIsSelected() {
        var v2 = new ActionsV2Caller(OPERATOR, SKILL);
        var v3 = new ActionsV3Caller(OPERATOR, SKILL);
        show(v2, "List");
        show(v3, "List");

        assertThat(v2.send(
                                v2.request(Utterance.LAUNCH)
                                        .set(
                                                "inputs",
                                                json(
                                                        "[{'intent': 'actions.intent.OPTION', 'arguments': [{'name': 'OPTION', 'textValue': 'S 1'}]}]")))
                        .text())
                .isEqualTo("S 1, ${Sencha}?");
        assertThat(v3.say(new Utterance("", "Picked", Map.of("prompt_option", "S 1")))
                        .text())
                .isEqualTo("S 1, ${Sencha}?");
    }

    @Test
    void accountThatIsLinkedWithGoogleCountsUnlessTheCallIsSimulated() {
        var user = new ActionsV2Caller(OPERATOR, SKILL);
        ObjectNode request = user.request(Utterance.of(words("Token"), "Token"));
        request.withObjectProperty("user").put("accessToken", "from Google");

        assertThat(OPERATOR.post(user.route(), request.toString()).text()).contains("Is it none?");
        assertThat(user.send(request).text()).isEqualTo("Is it from Google?");
    }

    @Test
    void agentsNamesAreMappedByTheSettings() {
        var user = new DialogflowCxCaller(OPERATOR, SKILL);
        OPERATOR.put(
                        user.route(),
                        "{'headers': {'X-Secret': '0123456789abcdef'}, 'intents': {'play-rain': 'Audio'}, 'endSession': false}")
                .is(204);

        Response answer = OPERATOR.post(
                user.route(),
                user.request(Utterance.of("", "Unknown"))
                        .set("fulfillmentInfo", json("{'tag': 'play-rain'}"))
                        .toString());

        assertThat(answer.at("/fulfillmentResponse/messages/0/text/text/0")).isEqualTo("Playing.");
        assertThat(answer.body().has("targetPage")).isFalse();
    }

    @Test
    void silenceGetsARemoteSkillsRepromptOnceAndThenEndsItsSession() {
        try (var skill = new StubSkill(OPERATOR)) {
            skill.answers(
                    call -> StubSkill.Answer.of(
                            "'outputSpeech': {'type': 'PlainText', 'text': 'Yes?'}, 'reprompt': {'outputSpeech': {'type': 'PlainText', 'text': 'Still there?'}}, 'shouldEndSession': false"));
            var user = new ActionsV3Caller(OPERATOR, skill.id());
            Supplier<ChannelCaller.Shown> silence = () -> user.send(
                    user.request(Utterance.LAUNCH).set("intent", json("{'name': 'actions.intent.NO_INPUT_1'}")));
            user.say(Utterance.LAUNCH);

            assertThat(silence.get().text()).isEqualTo("Still there?");
            assertThat(silence.get().listens()).isFalse();
            assertThat(skill.calls())
                    .extracting(call -> call.type() + call.at("/request/reason"))
                    .containsExactly("LaunchRequest", "SessionEndedRequestEXCEEDED_MAX_REPROMPTS");
        }
    }

    @Test
    void skillThatHangsIsGivenUpOnInTimeForAnApology() {
        var over = new CompletableFuture<StubSkill.Answer>();
        try (var skill = new StubSkill(OPERATOR)) {
            skill.answers(call -> over.join());
            var user = new DialogflowCxCaller(OPERATOR, skill.id());
            OPERATOR.put(user.route(), "{'headers': {'X-Secret': '0123456789abcdef'}, 'timeoutSeconds': 2}")
                    .is(204);

            assertThat(user.read(OPERATOR.post(
                                            user.route(),
                                            user.request(Utterance.LAUNCH).toString())
                                    .is(200)
                                    .body())
                            .text())
                    .startsWith("Sorry");
        } finally {
            over.complete(StubSkill.Answer.of(""));
        }
    }

    @Test
    void turnThatCannotRunInTimeGetsAnApologyToo() {
        var over = new CompletableFuture<StubSkill.Answer>();
        try (var skill = new StubSkill(OPERATOR)) {
            skill.answers(call -> over.join());
            var user = new DialogflowCxCaller(OPERATOR, skill.id());
            OPERATOR.put(user.route(), "{'headers': {'X-Secret': '0123456789abcdef'}, 'timeoutSeconds': 30}")
                    .is(204);
            var first = CompletableFuture.supplyAsync(() ->
                    OPERATOR.post(user.route(), user.request(Utterance.LAUNCH).toString()));
            await().until(() -> skill.calls().size() == 1);
            OPERATOR.put(user.route(), "{'headers': {'X-Secret': '0123456789abcdef'}, 'timeoutSeconds': 2}")
                    .is(204);

            Response second =
                    OPERATOR.post(user.route(), user.request(Utterance.LAUNCH).toString());
            over.complete(StubSkill.Answer.saying("At last"));

            assertThat(user.read(second.is(200).body()).text()).startsWith("Sorry");
            assertThat(first.join().text()).contains("At last");
        }
    }

    @Test
    void javaSkillsProgressGoesToAmazonButNotToAHostThatASimulationNames() {
        var told = new CopyOnWriteArrayList<String>();
        try (var amazon = new LoopbackHttpServer(exchange -> {
            told.add(exchange.getRequestURI() + " "
                    + exchange.getRequestHeaders().getFirst("Authorization") + " "
                    + Json.MAPPER
                            .readTree(exchange.getRequestBody())
                            .at("/directive/speech")
                            .asString());
            LoopbackHttpServer.answer(exchange, 204, "");
        })) {
            var user = new AlexaCaller(
                    OPERATOR, Platform.publishJava(TeaRoom.class, Zips.of(RepositoryFiles.fixture("tea-room"))));
            Function<String, ObjectNode> withToken = token -> {
                ObjectNode request = user.request(Utterance.LAUNCH);
                request.withObject("/context/System")
                        .put("apiEndpoint", amazon.url())
                        .put("apiAccessToken", token);
                return request;
            };

            OPERATOR.post(user.route(), withToken.apply("simulated").toString()).is(200);
            user.send(withToken.apply("signed"));

            await().untilAsserted(() ->
                    assertThat(told).containsExactly("/v1/directives Bearer signed <speak>Come in.</speak>"));
        }
    }

    private static JsonNode show(ChannelCaller user, String intent) {
        return user.say(Utterance.of(words(intent), intent)).json();
    }

    private static String words(String intent) {
        return "show the " + intent.toLowerCase(Locale.ROOT);
    }
}

package io.antiphon.system.channel;

import static io.antiphon.system.support.Platform.OPERATOR;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.skillpackage.files.PackageLimits;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.system.support.RepositoryFiles;
import io.antiphon.system.support.StubSkill;
import io.antiphon.system.support.StubSkill.Answer;
import io.antiphon.system.support.User;
import io.antiphon.testing.TestIds;
import io.antiphon.testing.channel.AlexaCaller;
import io.antiphon.testing.channel.ChannelCaller;
import io.antiphon.testing.channel.Utterance;
import io.antiphon.testing.http.Json;
import io.antiphon.testing.http.Response;
import io.antiphon.testing.http.Zips;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.node.ObjectNode;

/** The flights example, with its own handlers and with a remote skill in their place. */
class ConversationsTest {

    private static final String FLIGHTS = TestIds.unique("flights");
    private static final String FOUND =
            "'apiResponse': {'from': 'Oslo', 'to': '<Rome> & back', 'date': 'Friday', 'price': 80}";
    private static final StubSkill REMOTE = new StubSkill(OPERATOR);

    private final User user = REMOTE.newUser();

    @BeforeAll
    static void publish() throws IOException {
        assertThat(OPERATOR.send("PUT", "/v1/skills/" + FLIGHTS, Zips.of(RepositoryFiles.file("examples/flights")))
                        .is(200)
                        .body()
                        .get("warnings"))
                .isEmpty();
        OPERATOR.send(
                        "PUT",
                        REMOTE.path(),
                        SkillFiles.fromPath(
                                        RepositoryFiles.file("examples/flights/skill-package"), PackageLimits.DEFAULTS)
                                .with(
                                        "interactionModels/custom/en-US.json",
                                        Json.json("""
                        {'invocationName': 'flight desk', 'intents': [{'name': 'Lounge', 'samples': ['where is the lounge']}],
                         'types': [{'name': 'Town', 'values': [{'name': {'value': 'Oslo'}}, {'name': {'value': 'Rome', 'synonyms': ['Roma']}}]}]}""").toString().getBytes(UTF_8))
                                .toZip())
                .is(200);
    }

    @AfterAll
    static void stop() {
        REMOTE.close();
    }

    static Stream<Named<Function<String, ChannelCaller>>> driven() {
        return ChannelCaller.all(OPERATOR).filter(caller -> !caller.getName().equals("Alexa"));
    }

    @ParameterizedTest
    @MethodSource("driven")
    void flightIsBookedOnEveryChannel(Function<String, ChannelCaller> channel) {
        ChannelCaller caller = channel.apply(FLIGHTS);

        assertThat(caller.say(Utterance.LAUNCH).text()).startsWith("Welcome to the flight desk.");
        assertThat(Stream.of(
                                "I would like to go to Rome",
                                "Oslo",
                                "May 3rd 2040",
                                "what about Paris",
                                "yes",
                                "nine",
                                "two",
                                "no, three",
                                "yes")
                        .map(words -> caller.say(Utterance.of(words, "AMAZON.FallbackIntent"))
                                .text()))
                .containsExactly(
                        "Where do you fly from?",
                        "On which day?",
                        "There is a flight from Oslo to Rome on 2040-05-03 for 120 euros. Shall I book it?",
                        "There is a flight from Oslo to Paris on 2040-05-03 for 120 euros. Shall I book it?",
                        "How many seats?",
                        "I can book one to six seats. How many?",
                        "That is 240 euros for 2. Is that right?",
                        "That is 360 euros for 3. Is that right?",
                        "Booked, under number 1. Anything else?");
    }

    @Test
    void flightIsBookedInGerman() {
        var german = new User(OPERATOR, FLIGHTS, "u");

        german.turn("'locale': 'de-DE', 'text': 'ich möchte nach Rom fliegen'").says("Von wo fliegst du ab?");
        german.say("Berlin").says("An welchem Tag?");
        german.say("am 25. Dezember").says("An dem Tag fliegt nichts nach Rom. Welcher andere Tag passt dir?");
        assertThat(german.say("am 3. Mai").at("/text")).endsWith("Soll ich ihn buchen?");
        german.say("ja, zwei Plätze").says("Das macht 240 Euro für 2. Stimmt das?");
        german.say("ja").says("Gebucht, unter der Nummer 1. Sonst noch etwas?");
        assertThat(german.say("nein").says("Gute Reise!").at("/endSession")).isEqualTo("true");
    }

    @Test
    void whenAmazonRunsTheDialogTheHandlersAnswerItsRequests() {
        var alexa = new AlexaCaller(OPERATOR, FLIGHTS);
        ObjectNode request = alexa.request(Utterance.LAUNCH);
        request.withObjectProperty("request").put("type", "Dialog.API.Invoked").set("apiRequest", Json.json("""
                {'name': 'flights.searchFlights', 'arguments': {'from': 'Heathrow', 'to': 'Rome', 'date': '2040-05-03'},
                 'slots': {'from': {'type': 'Simple', 'value': 'Heathrow', 'resolutions': {'resolutionsPerAuthority': [{'values': [{'value': {'name': 'London'}}]}]}}}}"""));

        assertThat(alexa.send(request).json().get("response"))
                .isEqualTo(
                        Json.json(
                                "{'apiResponse': {'from': 'London', 'to': 'Rome', 'date': '2040-05-03', 'price': 120}, 'shouldEndSession': false}"));
    }

    @Test
    void remoteSkillGetsTheCallAndKeepsItsAttributes() {
        REMOTE.answers(call -> Answer.of(FOUND).withAttributes("'searched': true"));

        Response found = search();
        StubSkill.Call call = REMOTE.lastCall();
        user.say("stop").says("Have a good trip!");

        assertThat(call.type()).isEqualTo("Dialog.API.Invoked");
        assertThat(call.at("/session/new")).isEqualTo("true");
        assertThat(call.at("/request/apiRequest/name")).isEqualTo("flights.searchFlights");
        assertThat(call.at("/request/apiRequest/arguments/to")).isEqualTo("Roma");
        assertThat(call.at("/request/apiRequest/slots/to/resolutions/resolutionsPerAuthority/0/values/0/value/name"))
                .isEqualTo("Rome");
        assertThat(found.at("/ssml")).contains("to &lt;Rome&gt; &amp; back");
        assertThat(found.body().get("trace").findValuesAsString("kind"))
                .containsExactly("HEARD", "API", "CONDITION", "PROMPT");
        assertThat(REMOTE.lastCall().type()).isEqualTo("SessionEndedRequest");
        assertThat(REMOTE.lastCall().at("/session/attributes/searched")).isEqualTo("true");
    }

    @Test
    void failedCallTakesTheFailureResponseAndTheConversationGoesOn() {
        for (Answer answer : List.of(new Answer(500, "down"), Answer.saying("Sorry, I had trouble."), Answer.of(""))) {
            REMOTE.answers(call -> answer);

            Response failed = search().says("Sorry, something went wrong.");

            assertThat(failed.at("/endSession")).isEqualTo("false");
            assertThat(failed.at("/trace/2/reason")).startsWith("The call has failed.");
            assertThat(REMOTE.lastCall().type()).isEqualTo("Dialog.API.Invoked");
        }
    }

    @Test
    void apiCanEndTheConversation() {
        REMOTE.answers(call -> Answer.of(FOUND + ", 'shouldEndSession': true"));

        assertThat(search().at("/endSession")).isEqualTo("true");
    }

    @ParameterizedTest
    @CsvSource({"EXPLICIT_RETURN, Lounge", "NEXT_TURN, 'Sorry, I only know about flights.'"})
    void apiHandsTheUserToTheSkillsIntents(String until, String next) {
        REMOTE.answers(call -> call.type().equals("IntentRequest")
                ? Answer.saying(call.at("/request/intent/name"))
                : delegate("skill", until, "{'type': 'IntentRequest', 'intent': {'name': 'Lounge'}}"));

        search().says("Lounge");
        user.say("where is the lounge").says(next);
    }

    @Test
    void intentHandsTheUserToTheDialogs() {
        String input =
                "{'type': 'Dialog.InputRequest', 'input': {'name': '%s', 'slots': {'to': {'name': 'to', 'value': 'Rome'}}}}";
        REMOTE.answers(
                call -> delegate("AMAZON.Conversations", "EXPLICIT_RETURN", input.formatted("flights.findFlight")));
        user.turn("'intent': {'name': 'Lounge'}").says("Where do you fly from?");
        user.say("Oslo").says("On which day?");

        REMOTE.answers(call -> delegate("AMAZON.Conversations", "EXPLICIT_RETURN", input.formatted("flights.nothing")));

        assertThat(user.turn("'intent': {'name': 'Lounge'}").at("/error/message"))
                .contains("'flights.nothing', which no sample expects");
    }

    @Test
    void faultInTheDialogsRefusesThePackageWithItsColumn() throws IOException {
        byte[] zip = SkillFiles.fromPath(RepositoryFiles.file("examples/flights"), PackageLimits.DEFAULTS)
                .with("skill-package/conversations/more.acdl", "namespace flights\nx = findFlihgt".getBytes(UTF_8))
                .toZip();

        Response refused = OPERATOR.send("PUT", "/v1/skills/" + TestIds.unique("broken"), zip)
                .isProblem(422, "more.acdl:2:5: error");

        assertThat(refused.body().get("errors"))
                .singleElement()
                .satisfies(error -> assertThat(error.get("column").asInt()).isEqualTo(5));
    }

    private Response search() {
        return user.say("fly from Oslo to Roma tomorrow");
    }

    private static Answer delegate(String target, String until, String request) {
        return Answer.of(
                "'directives': [{'type': 'Dialog.DelegateRequest', 'target': '%s', 'period': {'until': '%s'}, 'updatedRequest': %s}]"
                        .formatted(target, until, request));
    }
}

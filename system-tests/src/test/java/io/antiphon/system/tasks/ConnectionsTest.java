package io.antiphon.system.tasks;

import static io.antiphon.system.tasks.ConnectionSkill.awaitHistory;
import static io.antiphon.system.tasks.ConnectionSkill.completes;
import static io.antiphon.system.tasks.ConnectionSkill.says;
import static io.antiphon.system.tasks.ConnectionSkill.starts;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.antiphon.system.support.Platform;
import io.antiphon.system.support.User;
import io.antiphon.testing.http.Json;
import io.antiphon.testing.http.Response;
import io.antiphon.testing.http.TestHttpClient;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConnectionsTest {
    private static final String ASKS = says("Ready?") + ", 'shouldEndSession': false";
    private static final String PRINT = "'input': {'title': 'A', 'url': 'https://example.com/'}";
    private static final String ERRORS_ONLY = "'onCompletion': 'SEND_ERRORS_ONLY'";

    private final TestHttpClient partner = Platform.newPartner();
    private final ConnectionSkill provider = new ConnectionSkill(partner);
    private final ConnectionSkill requester =
            new ConnectionSkill(partner).on("LaunchRequest", starts(provider.task(), ""));
    private final User user = requester.newUser();

    @AfterEach
    void stop() {
        provider.close();
        requester.close();
    }

    @Test
    void requesterResumesWithItsOwnAndTheProviderSeesNoneOfIt() {
        user.set("'permissions': ['alexa::profile:name:read'], 'accessToken': 'the requesters'");
        provider.on("task", ASKS).on("IntentRequest", says("Done.") + ", " + completes("200", "{'counted': 3}"));
        String session = user.launch().at("/sessionId");
        assertThat(provider.calls).isEmpty();

        user.say("yes").says("Ready?");
        Response last =
                user.withIdempotencyKey("k").say("next").says("Done. Returning you to countdown. Back with 200.");
        user.withIdempotencyKey("k").say("next");

        assertThat(last.at("/sessionId")).isEqualTo(session);
        assertThat(last.body().get("directives")).isEmpty();
        assertThat(requester.requests("SessionResumedRequest"))
                .singleElement()
                .extracting(request -> request.get("cause"))
                .isEqualTo(
                        Json.json(
                                "{'type': 'ConnectionCompleted', 'token': 'T', 'status': {'code': '200', 'message': 'So'}, 'result': {'counted': 3}}"));
        assertThat(requester.calls.getLast().get("session").toString())
                .contains(session, "\"secret\":\"" + requester.id);
        assertThat(provider.calls.getFirst().at("/request/task"))
                .isEqualTo(
                        Json.json("{'name': '" + provider.id + ".CountDown', 'version': '1', 'input': {'from': 3}}"));
        assertThat(provider.calls.toString()).doesNotContain(requester.id, session, "the requesters", "permissions");
        assertThat(awaitHistory(user, "ASKING", "RUNNING", "COMPLETED")
                        .at("/result/counted")
                        .asInt())
                .isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    '200' | {'counted': 1}   | 200
    400   | null             | 400
    '404' | null             | 404
    200   | {'counted': 'x'} | 500
    418   | null             | 500
    'OK'  | null             | 500
    """)
    void providersCodeAndResultAreChecked(String code, String result, String told) {
        provider.on("task", completes(code, result));
        user.launch();

        user.say("yes").says("Returning you to countdown. Back with " + told + ".");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    PROVIDER.CountDown/1                | 'input': {'from': 0}     | 400
    PROVIDER.CountDown/one              |                          | 400
    PROVIDER.CountDown/1?provider=other |                          | 400
    AMAZON.PrintWebPage/1               |                          | 400
    REQUESTER.CountDown/1               |                          | 403
    PROVIDER.CountDown/2                |                          | 404
    nobody.CountDown/1                  |                          | 404
    AMAZON.PrintPDF/1                   |                          | 404
    AMAZON.TestStatusCode/1             | 'input': {'code': '227'} | 227
    AMAZON.TestStatusCode/1             | 'input': {'code': 200}   | 200
    """)
    void someRequestsEndBeforeTheUserIsAsked(String uri, String more, String told) {
        requester.on(
                "LaunchRequest",
                starts(
                        uri.replace("PROVIDER", provider.id).replace("REQUESTER", requester.id),
                        requireNonNullElse(more, "")));

        user.launch().says("Back with " + told + ".");

        assertThat(provider.calls).isEmpty();
    }

    @Test
    void eventIsNoAnswerAndDoesNotReachTheProvider() {
        provider.on("task", ASKS);
        String event = "'event': {'name': 'Connections.Response', 'payload': {'name': 'Buy'}}";
        user.launch();

        Stream.of(1, 2).forEach(any -> user.turn(event).is(200));
        user.say("yes").says("Ready?");
        user.turn(event).is(200);

        assertThat(provider.calls).hasSize(1);
    }

    @Test
    void userWhoSaysNoIsNeverHandedOver() {
        user.launch();

        user.say("no").says("Back with 204.");

        awaitHistory(user, "ASKING", "DECLINED");
        assertThat(provider.calls).isEmpty();
    }

    @Test
    void managedConnectionTakesAnyCodeAndNeedsALinkedAccount() {
        provider.on("task", completes("418", "null"));
        requester.on("LaunchRequest", starts("AMAZON.PrintWebPage/1", PRINT));
        user.launch();
        assertThat(user.say("yes").at("/text")).endsWith("Back with 418.");

        partner.delete("/v1/skills/" + provider.id).is(204);
        try (var printer = new ConnectionSkill(
                partner,
                UnaryOperator.identity(),
                Map.of(
                        "accountLinking.json",
                        "{\"type\": \"AUTH_CODE\", \"authorizationUrl\": \"https://example.com/a\", \"accessTokenUrl\": \"https://example.com/t\", \"clientId\": \"c\", \"clientSecret\": \"s\"}"))) {
            user.launch();
            assertThat(user.say("yes").at("/text")).endsWith("Back with 227.");
            assertThat(printer.calls).isEmpty();
        }
    }

    @Test
    void anotherPartnersTaskMustBePublicAndLearnsNoUserId() {
        TestHttpClient other = Platform.newPartner();
        try (var open = new ConnectionSkill(other).on("task", ASKS);
                var closed = new ConnectionSkill(other, text -> text.replace("public", "vendor-private"), Map.of())) {
            requester.on("LaunchRequest", starts(closed.task(), ""));
            user.launch().says("Back with 403.");

            requester.on("LaunchRequest", starts(open.task(), ""));
            user.launch();
            user.say("yes").says("Ready?");

            assertThat(open.calls.toString()).doesNotContain(user.id());
            assertThat(partner.get("/v1/tasks?keywords=party").body().findValuesAsString("name"))
                    .contains(open.id + ".CountDown")
                    .doesNotContain(closed.id + ".CountDown");
            partner.get("/v1/tasks/" + closed.id + ".CountDown/versions/1").isProblem(404, "no such task");
        }
    }

    @Test
    void providerThatFailsEndsOrIsRemovedEndsTheConnection() {
        provider.on("task", ASKS);
        Map<String, Runnable> ways = new LinkedHashMap<>();
        ways.put("crash 500", () -> provider.on("IntentRequest", any -> null));
        ways.put("goodbye 500", () -> provider.on("IntentRequest", "'shouldEndSession': true"));
        ways.put("removal 404", () -> partner.delete("/v1/skills/" + provider.id));

        ways.forEach((name, breakIt) -> {
            user.launch();
            user.say("yes").says("Ready?");
            breakIt.run();
            user.say("next").says("Returning you to countdown. Back with " + name.substring(name.length() - 3) + ".");
        });

        assertThat(requester.requests("SessionResumedRequest")).hasSize(3);
        awaitHistory(user, "ASKING", "RUNNING", "FAILED");
    }

    @Test
    void providerThatHangsLeavesTheRequesterTimeToResume() {
        var over = new CompletableFuture<String>();
        provider.on("task", any -> over.join());
        user.launch();

        try {
            user.say("yes").says("Returning you to countdown. Back with 500.");
        } finally {
            over.complete("");
        }

        assertThat(requester.calls.getLast().at("/request/cause/status/message").asString())
                .contains("in time");
    }

    @Test
    void requesterOfAUserWhoLeftResumesOnceAndBothSessionsEnd() {
        provider.on("task", ASKS);
        user.launch();
        user.say("yes");

        Platform.advanceClock("PT31M");

        awaitHistory(user, "ASKING", "RUNNING", "ABANDONED");
        await().until(() -> provider.requests("SessionEndedRequest").size() == 1);
        assertThat(requester.calls)
                .extracting(call -> call.at("/request/type").asString())
                .containsExactly("LaunchRequest", "SessionResumedRequest", "SessionEndedRequest");
    }

    @Test
    void requesterThatWantsOnlyErrorsHearsOnlyOfThose() {
        requester.on("LaunchRequest", starts(provider.task(), ERRORS_ONLY) + ", 'shouldEndSession': true");
        provider.on("task", says("Done.") + ", " + completes("200", "{'counted': 1}"));
        user.launch();
        assertThat(user.say("yes").says("Done.").at("/endSession")).isEqualTo("true");
        assertThat(requester.calls).hasSize(1);

        provider.on("task", completes("500", "null"));
        user.launch();
        user.say("yes");

        assertThat(requester.requests("System.ExceptionEncountered"))
                .singleElement()
                .satisfies(request -> assertThat(request.at("/error/type").asString() + request.at("/cause/requestId"))
                        .isEqualTo("INTERNAL_ERROR"
                                + requester.requests("LaunchRequest").getLast().get("requestId")));
    }

    @Test
    void responseThatBreaksTheRulesIsInvalid() {
        Map.of(
                        starts(provider.task(), "") + ", 'shouldEndSession': true",
                        "must be left out",
                        starts(provider.task(), ERRORS_ONLY),
                        "must be true",
                        starts(provider.task(), "").replace("}]", "}, {'type': 'AudioPlayer.Stop'}]"),
                        "no audio")
                .forEach((response, cause) -> {
                    requester.on("LaunchRequest", response);
                    assertThat(user.launch().at("/error/message")).contains(cause);
                });

        assertThat(requester.requests("System.ExceptionEncountered"))
                .extracting(request -> request.at("/error/type").asString())
                .containsExactly("INVALID_RESPONSE");
    }

    @Test
    void connectionsNestButNotInACycleNorWithoutEnd() {
        try (var third = new ConnectionSkill(partner);
                var fourth = new ConnectionSkill(partner);
                var fifth = new ConnectionSkill(partner)) {
            provider.on("task", starts(requester.task(), ""));
            user.launch();
            user.say("yes").says("Back with 403.");

            provider.on("task", starts(third.task(), ""));
            third.on("task", starts(fourth.task(), ""));
            fourth.on("task", starts(fifth.task(), ""));
            Stream.of(provider, third, fourth)
                    .forEach(each -> each.on(
                            "SessionResumedRequest",
                            envelope -> completes(
                                    envelope.at("/request/cause/status/code").toString(), "null")));
            user.launch();
            user.say("yes");
            user.say("yes");

            user.say("yes").says("Returning you to countdown. ".repeat(3) + "Back with 403.");
            assertThat(fifth.calls).isEmpty();
        }
    }
}

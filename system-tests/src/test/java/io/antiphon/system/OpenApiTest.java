package io.antiphon.system;

import static io.antiphon.system.support.Platform.ANYONE;
import static io.antiphon.system.support.Platform.OPERATOR;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.antiphon.system.support.AlertsApiClient;
import io.antiphon.system.support.DeliveriesApiClient;
import io.antiphon.system.support.Platform;
import io.antiphon.system.support.RepositoryFiles;
import io.antiphon.system.support.SkillBackendClient;
import io.antiphon.system.support.StubSkill;
import io.antiphon.system.support.User;
import io.antiphon.testing.http.LoopbackHttpServer;
import io.antiphon.testing.http.Response;
import io.antiphon.testing.http.TestHttpClient;
import io.antiphon.testing.http.Zips;
import java.io.IOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Tries every route as the OpenAPI UI would. */
class OpenApiTest {

    /** The order in which a user could try them all. A route that is not listed here fails the test. */
    private static final List<String> TOUR = List.of(
            "createPartner",
            "listPartners",
            "createKey",
            "listKeys",
            "rotateKey",
            "revokeKey",
            "publishSkill",
            "listSkills",
            "describeSkill",
            "rotateClientSecret",
            "issueClientToken",
            "saveWebhook",
            "listWebhooks",
            "rotateWebhookSecret",
            "removeWebhook",
            "takeTurn",
            "simulateTurn",
            "listPermissions",
            "changeReplies",
            "listChangedReplies",
            "restoreReplies",
            "updateUser",
            "issueUserToken",
            "saveUserData",
            "readUserData",
            "deleteUserData",
            "readSetting",
            "readAccountProfile",
            "readPersonProfile",
            "readAddress",
            "readPostalCode",
            "sayMeanwhile",
            "publishEvent",
            "publishEventToTesters",
            "sendSkillMessage",
            "listMulticasts",
            "listDeliveries",
            "describeDelivery",
            "replayDelivery",
            "readInbox",
            "streamInbox",
            "readOwnInbox",
            "markRead",
            "markOwnRead",
            "removeInboxItem",
            "createTimer",
            "listTimers",
            "readTimer",
            "pauseTimer",
            "resumeTimer",
            "cancelTimer",
            "cancelTimers",
            "createReminder",
            "listReminders",
            "readReminder",
            "updateReminder",
            "deleteReminder",
            "listAlerts",
            "snoozeAlert",
            "stopAlert",
            "removeAlert",
            "listLists",
            "createList",
            "updateList",
            "createListItem",
            "readList",
            "readListItem",
            "updateListItem",
            "deleteListItem",
            "deleteList",
            "pushChanges",
            "readChanges",
            "pushOwnChanges",
            "readOwnChanges",
            "saveMirror",
            "hintMirror",
            "describeMirror",
            "removeMirror",
            "eraseHousehold",
            "searchTasks",
            "readTask",
            "startTask",
            "listConnections",
            "readConnection",
            "issueQuickLink",
            "saveRoutine",
            "listRoutines",
            "removeRoutine",
            "issueChatToken",
            "linkIdentity",
            "unlinkIdentity",
            "exportUser",
            "eraseUser",
            "connectChannel",
            "callChannel",
            "disconnectChannel",
            "removeSkill",
            "readClock",
            "advanceClock");

    private record Route(String method, String path, JsonNode operation, UnauthorizedCallers intruders) {

        /** As its owner would, after each of the intruders has tried the very same. */
        Response tryWith(TestHttpClient api, UnaryOperator<String> fillIn) {
            intruders.attempt(operation, intruder -> send(intruder, fillIn));
            return send(api, fillIn);
        }

        private Response send(TestHttpClient api, UnaryOperator<String> fillIn) {
            String url = path;
            for (JsonNode parameter : operation.path("parameters")) {
                url = url.replace(
                        "{" + parameter.get("name").asString() + "}",
                        parameter.path("example").asString("NO-EXAMPLE"));
            }
            var content =
                    operation.at("/requestBody/content").properties().stream().findFirst();
            if (content.isEmpty()) {
                return api.send(method, url, new byte[0]);
            }
            JsonNode example = content.get().getValue().required("example");
            String body = content.get().getKey().contains("form")
                    ? example.propertyStream()
                            .map(field ->
                                    field.getKey() + "=" + field.getValue().asString())
                            .collect(Collectors.joining("&"))
                    : example.toString();
            return api.with("Content-Type", content.get().getKey())
                    .send(method, url, fillIn.apply(body).getBytes(UTF_8));
        }

        Route at(String parameter, String value) {
            return new Route(method, path.replace(parameter, value), operation, intruders);
        }

        boolean takesToken() {
            return operation.at("/security/0").has("userToken");
        }
    }

    private final UnauthorizedCallers unauthorizedCallers = new UnauthorizedCallers();
    private final Map<String, Route> routes = new HashMap<>();

    @BeforeEach
    void readDocument() throws IOException {
        Platform.publishHello("hello");
        ANYONE.get("/v3/api-docs")
                .is(200)
                .body()
                .get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> routes.put(
                        operation.get("operationId").asString(),
                        new Route(method.toUpperCase(Locale.ROOT), path, operation, unauthorizedCallers))));
    }

    @Test
    void everyRoutesExampleWorksForItsOwnerAndForNobodyElse() {
        assertThat(routes.keySet()).containsExactlyInAnyOrderElementsOf(TOUR);
        var answers = new HashMap<String, Response>();
        SkillBackendClient lockers = SkillBackendClient.of(OPERATOR.send(
                "PUT", "/v1/skills/parcel-locker", Zips.of(RepositoryFiles.file("examples/parcel-locker"))));
        new User(OPERATOR, "parcel-locker", "user-1")
                .set(SkillBackendClient.NOTIFICATIONS)
                .is(200);
        OPERATOR.send("PUT", "/v1/skills/countdown", Zips.of(RepositoryFiles.file("examples/countdown")))
                .is(200);
        for (String name : TOUR) {
            Route route = routes.get(name);
            Response response = switch (name) {
                case "sayMeanwhile" -> duringATurn(route);
                // It does not end, and the tests of the inbox follow it.
                case "streamInbox" -> {
                    unauthorizedCallers.attempt(route.operation(), intruder -> route.send(intruder, body -> body));
                    yield answers.get("readInbox");
                }
                case "publishEvent", "publishEventToTesters" ->
                    route.tryWith(
                            lockers.within("alexa::proactive_events"),
                            body -> body.replace(
                                    "in an hour",
                                    Instant.now().plusSeconds(3600).toString()));
                case "sendSkillMessage" -> route.tryWith(lockers.within("alexa:skill_messaging"), body -> body);
                case "describeDelivery" ->
                    route.at("{delivery}", answers.get("listDeliveries").at("/deliveries/0/id"))
                            .tryWith(OPERATOR, body -> body);
                case "replayDelivery" ->
                    route.at("{delivery}", failedDelivery()).tryWith(OPERATOR, body -> body);
                case "removeInboxItem" ->
                    route.at("{item}", answers.get("readInbox").at("/items/0/id"))
                            .tryWith(OPERATOR, body -> body);
                case "readTimer", "pauseTimer", "resumeTimer", "cancelTimer" ->
                    route.at("{id}", answers.get("createTimer").at("/id"))
                            .tryWith(
                                    ANYONE.withToken(
                                            answers.get("issueUserToken").at("/accessToken")),
                                    body -> body);
                case "readReminder", "updateReminder", "deleteReminder" ->
                    route.at("{id}", answers.get("createReminder").at("/alertToken"))
                            .tryWith(
                                    ANYONE.withToken(
                                            answers.get("issueUserToken").at("/accessToken")),
                                    body -> body);
                case "snoozeAlert", "stopAlert", "removeAlert" ->
                    route.at("{id}", timerThatHasRung()).tryWith(OPERATOR, body -> body);
                case "updateList",
                        "createListItem",
                        "readList",
                        "readListItem",
                        "updateListItem",
                        "deleteListItem",
                        "deleteList" ->
                    route.at("{listId}", answers.get("createList").at("/listId"))
                            .at(
                                    "{itemId}",
                                    answers.containsKey("createListItem")
                                            ? answers.get("createListItem").at("/id")
                                            : "")
                            .tryWith(
                                    ANYONE.withToken(
                                            answers.get("issueUserToken").at("/accessToken")),
                                    body -> body);
                case "hintMirror" ->
                    route.at(route.path(), answers.get("saveMirror").at("/eventsPath"))
                            .tryWith(ANYONE, body -> body);
                case "readConnection" ->
                    await().until(
                                    () -> route.at(
                                                    "{id}",
                                                    answers.get("startTask").at("/connectionId"))
                                            .tryWith(OPERATOR, body -> body),
                                    found -> found.status() == 200);
                case "issueClientToken" ->
                    route.tryWith(
                            ANYONE,
                            body -> body.replace(
                                            "the skill's clientId",
                                            answers.get("rotateClientSecret").at("/clientId"))
                                    .replace(
                                            "the skill's clientSecret",
                                            answers.get("rotateClientSecret").at("/clientSecret")));
                default ->
                    route.tryWith(
                            route.takesToken()
                                    ? ANYONE.withToken(
                                            answers.get("issueUserToken").at("/accessToken"))
                                    : OPERATOR,
                            body -> body);
            };
            assertThat(route.operation().get("responses").propertyNames())
                    .as(name + ": " + response.text())
                    .contains(String.valueOf(response.status()));
            answers.put(name, response);
        }
        answers.get("takeTurn").says("I will remember that you like teal.");
        assertThat(answers.get("readUserData").body()).isNotEmpty();
        assertThat(answers.get("listTimers").text())
                .contains(answers.get("createTimer").at("/id"));
        unauthorizedCallers.assertAllRejected(TOUR);
    }

    private static Response duringATurn(Route route) {
        try (var skill = new StubSkill(OPERATOR)) {
            var response = new AtomicReference<Response>();
            skill.answers(call -> {
                response.set(route.tryWith(
                        call.platform(),
                        body -> body.replace("the id of the request that is running", call.at("/request/requestId"))));
                return StubSkill.count(call);
            });
            skill.newUser().launch();
            return response.get();
        }
    }

    private static String timerThatHasRung() {
        var user = new User(OPERATOR, "hello", "user-1");
        String id = new AlertsApiClient(user.asSkill()).start("PT1S", "");
        Platform.advanceClock("PT1S");
        await().until(() -> user.inbox().toString().contains(id));
        return id;
    }

    private static String failedDelivery() {
        try (var skill = new StubSkill(OPERATOR);
                var gone = new LoopbackHttpServer(exchange -> LoopbackHttpServer.answer(exchange, 410, ""))) {
            OPERATOR.put(
                            "/v1/webhooks/gone",
                            "{'url': '%s', 'kinds': ['user.*'], 'skillId': '%s'}".formatted(gone.url(), skill.id()))
                    .is(200);
            skill.newUser().set(SkillBackendClient.NOTIFICATIONS);
            return new DeliveriesApiClient(OPERATOR, skill.id())
                    .awaitAttempts(1)
                    .get("id")
                    .asString();
        }
    }
}

package io.antiphon.system.channel;

import static io.antiphon.system.support.Platform.ANYONE;
import static io.antiphon.system.support.Platform.OPERATOR;
import static io.antiphon.testing.http.Json.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.embedded.FreePorts;
import io.antiphon.system.support.Platform;
import io.antiphon.system.support.StubSkill;
import io.antiphon.testing.SettableClock;
import io.antiphon.testing.channel.WebChatCaller;
import io.antiphon.testing.http.Api;
import io.antiphon.testing.http.Response;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WebChatTest {

    private final StubSkill skill = new StubSkill(OPERATOR);
    private final WebChatCaller user = new WebChatCaller(OPERATOR, skill.id());
    private final Api browser = ANYONE.withToken(user.token()).with("Origin", WebChatCaller.ORIGIN);

    @AfterEach
    void stop() {
        skill.close();
    }

    @Test
    void browserIsThePartnersUserAndGoesOnWithTheirConversation() {
        skill.user(user.userId()).launch();

        browser.post(user.route(), "{'text': 'count'}").says("Turn 2");

        assertThat(skill.lastCall().at("/context/System/user/userId") + " "
                        + skill.lastCall().at("/context/Antiphon/channel"))
                .isEqualTo(user.userId() + " web-chat");
    }

    @Test
    void tokenIsGoodForOneUserOfOneSkillAndForNothingElse() {
        try (var other = new StubSkill(OPERATOR)) {
            browser.post(new WebChatCaller(OPERATOR, other.id()).route(), "{'launch': true}")
                    .isProblem(403, "another skill");
        }
        browser.post(user.route(), "{'launch': true, 'userId': 'someone else'}").isProblem(403, "another user");
        browser.get("/v1/userdata").is(403);
        browser.post(user.route(), "{'event': {'name': 'Connections.Response'}}")
                .isProblem(400, "A browser may send");
        browser.post(user.route(), "{'intent': {'name': 'CountIntent'}}").isProblem(400, "A browser may send");
        skill.user(user.userId())
                .asSkill()
                .post(user.route(), "{'launch': true}")
                .isProblem(403, "chat-tokens");
        Platform.newPartner()
                .post(skill.user("u").path() + "/chat-tokens", "{}")
                .isProblem(404, "no skill");
        assertThat(skill.calls()).isEmpty();
    }

    @Test
    void erasingTheUserVoidsTheirToken() {
        OPERATOR.delete(skill.user(user.userId()).path()).is(204);

        browser.post(user.route(), "{'launch': true}").isProblem(401, "erased");
    }

    @Test
    void oneBrowserIsLimitedAndItsTokenExpiresAfterAQuarterOfAnHour() {
        var clock = new SettableClock();
        int port = FreePorts.next();
        try (var gateway = Platform.anotherGateway(port, clock, "antiphon.limits.chat-turns-per-minute=1")) {
            Api there = new Api("http://127.0.0.1:" + port, browser.headers());
            there.post(user.route(), "{'launch': true}").is(200);
            there.post(user.route(), "{'launch': true}").isProblem(429, "chat-turns-per-minute");

            clock.advance(Duration.ofMinutes(15));
            Response expired = there.post(user.route(), "{'launch': true}").isProblem(401, "expired");
            assertThat(expired.headers().firstValue("Access-Control-Allow-Origin"))
                    .contains(WebChatCaller.ORIGIN);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "https://shop.example, true",
        "https://eu.cdn.example, true",
        "http://shop.example, false",
        "https://shop.example.evil.example, false",
        "https://evilcdn.example, false",
        "null, false"
    })
    void onlyTheSkillsOriginsMayCallIt(String origin, boolean allowed) {
        OPERATOR.put(user.route(), "{'origins': ['HTTPS://Shop.example:443/', 'https://*.cdn.example']}")
                .is(204);

        Response preflight = ANYONE.with("Origin", origin)
                .with("Access-Control-Request-Method", "POST")
                .send("OPTIONS", user.route(), new byte[0])
                .is(allowed ? 204 : 403);
        Response turn = browser.with("Origin", origin)
                .post(user.route(), "{'launch': true}")
                .is(allowed ? 200 : 403);

        assertThat(List.of(preflight, turn))
                .allSatisfy(response -> assertThat(response.headers().allValues("Access-Control-Allow-Origin"))
                        .isEqualTo(allowed ? List.of(origin) : List.of()));
    }

    @Test
    void progressReachesTheBrowserBeforeTheSkillAnswersAndAgainOnARetry() throws Exception {
        var heard = new CompletableFuture<Void>();
        skill.answers(call -> {
            call.platform()
                    .post(
                            "/v1/directives",
                            "{'header': {'requestId': '%s'}, 'directive': {'type': 'VoicePlayer.Speak', 'speech': 'One\\nmoment.'}}"
                                    .formatted(call.at("/request/requestId")))
                    .is(204);
            heard.join();
            return StubSkill.count(call);
        });
        Api streaming = browser.with("Accept", "text/event-stream").with("Idempotency-Key", "k");
        var request = HttpRequest.newBuilder(URI.create(ANYONE.url() + user.route()))
                .POST(HttpRequest.BodyPublishers.ofString("{\"launch\": true}"));
        streaming.headers().forEach(request::header);

        var lines = new ArrayList<String>();
        try (var http = HttpClient.newHttpClient()) {
            http.send(request.build(), HttpResponse.BodyHandlers.ofLines())
                    .body()
                    .forEachOrdered(line -> {
                        lines.add(line);
                        heard.complete(null);
                    });
        }

        assertThat(lines).hasSize(6).containsSubsequence("event: progress", "", "event: reply", "");
        assertThat(Stream.of(1, 4)
                        .map(i -> json(lines.get(i).substring("data: ".length()))
                                .get("text")
                                .asString()))
                .containsExactly("One\nmoment.", "Turn 1");
        assertThat(streaming.post(user.route(), "{'launch': true}").text().lines())
                .containsExactlyElementsOf(lines);
        streaming.post(user.route(), "{}").isProblem(400, "exactly one of");
    }
}

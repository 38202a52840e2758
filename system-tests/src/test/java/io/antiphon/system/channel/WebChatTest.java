package io.antiphon.system.channel;

import static io.antiphon.system.support.Platform.ANYONE;
import static io.antiphon.system.support.Platform.OPERATOR;
import static io.antiphon.testing.http.Json.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.system.support.StubSkill;
import io.antiphon.testing.channel.WebChatCaller;
import io.antiphon.testing.http.TestHttpClient;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WebChatTest {

    private final StubSkill skill = new StubSkill(OPERATOR);
    private final WebChatCaller user = new WebChatCaller(OPERATOR, skill.id());
    private final TestHttpClient browser = ANYONE.withToken(user.token()).with("Origin", WebChatCaller.ORIGIN);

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
        assertThat(skill.lastCall().at("/context/Antiphon/exactMatch")).isEqualTo("true");
    }

    @Test
    void erasingTheUserVoidsTheirToken() {
        OPERATOR.delete(skill.user(user.userId()).path()).is(204);

        browser.post(user.route(), "{'launch': true}").isProblem(401, "erased");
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
        TestHttpClient streaming = browser.with("Accept", "text/event-stream").with("Idempotency-Key", "k");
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

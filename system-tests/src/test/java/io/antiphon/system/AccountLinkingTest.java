package io.antiphon.system;

import static io.antiphon.system.support.Platform.ANYONE;
import static io.antiphon.system.support.Platform.OPERATOR;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.secrets.Secrets;
import io.antiphon.system.support.Platform;
import io.antiphon.system.support.User;
import io.antiphon.system.support.YamlTestSkill;
import io.antiphon.testing.http.Json;
import io.antiphon.testing.http.LoopbackHttpServer;
import io.antiphon.testing.http.Response;
import java.net.URI;
import java.net.URLDecoder;
import java.util.Base64;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AccountLinkingTest {

    private final List<Map<String, String>> requests = new CopyOnWriteArrayList<>();
    private final Deque<String> answers = new ConcurrentLinkedDeque<>();
    private final LoopbackHttpServer server = new LoopbackHttpServer(exchange -> {
        Map<String, String> fields = fields(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
        fields.put("basic", exchange.getRequestHeaders().getFirst("Authorization"));
        requests.add(fields);
        String answer = answers.remove();
        LoopbackHttpServer.answer(
                exchange,
                answer.contains("error") ? 400 : 200,
                Json.json(answer).toString());
    });
    private final YamlTestSkill skill = new YamlTestSkill();
    private final User user = skill.newUser();

    @BeforeEach
    void publish() {
        skill.publish("""
                accountLinking:
                  authorizationUrl: https://login.example.com/?tenant=1
                  accessTokenUrl: %s
                  clientId: id
                  clientSecret: the-clients-secret
                  scopes: [read, write]
                on: {CountIntent: {needs: account, say: "With {{accessToken}}?"}}
                """.formatted(server.url())).is(200);
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void signingInProvesItsLinkAndResumesTheRequest() {
        Map<String, String> link = link();
        answers.add("{'access_token': 'first-token', 'refresh_token': 'refresh-token', 'expires_in': 3600}");

        callBack(link).is(200);

        assertThat(link)
                .containsEntry("tenant", "1")
                .containsEntry("scope", "read write")
                .containsEntry("redirect_uri", ANYONE.url() + "/link/callback");
        Map<String, String> request = requests.getFirst();
        assertThat(request)
                .containsEntry("code", "c")
                .containsEntry(
                        "basic",
                        "Basic " + Base64.getEncoder().encodeToString("id:the-clients-secret".getBytes(UTF_8)));
        assertThat(HexFormat.of().formatHex(Base64.getUrlDecoder().decode(link.get("code_challenge"))))
                .isEqualTo(Secrets.hash(request.get("code_verifier")));
        assertThat(Platform.everythingStored()).doesNotContain("first-token", "refresh-token", "the-clients-secret");
        user.say("done").says("With first-token?");
    }

    @Test
    void badCodeForgedStateOrErasedUserLinksNothing() {
        Map<String, String> link = link();
        answers.addAll(List.of("{'error': 'invalid_grant'}", "{'access_token': 'a'}"));

        callBack(link).is(410);
        callBack(Map.of("state", "v1.AAAA")).is(410);
        ANYONE.get("/link/callback?error=access_denied&state=" + link.get("state"))
                .is(410);
        ANYONE.get("/consent/" + link.get("state")).is(410);
        OPERATOR.delete(user.path()).is(204);
        callBack(link).is(410);

        assertThat(user.export().at("/accountLinked")).isEqualTo("false");
    }

    private Map<String, String> link() {
        Response reply = user.say("count");
        assertThat(reply.at("/card/type")).isEqualTo("LinkAccount");
        return fields(URI.create(reply.at("/card/url")).getRawQuery());
    }

    private static Response callBack(Map<String, String> link) {
        return ANYONE.get("/link/callback?code=c&state=" + link.get("state"));
    }

    private static Map<String, String> fields(String form) {
        return Stream.of(form.split("&"))
                .map(field -> field.split("=", 2))
                .collect(Collectors.toMap(field -> field[0], field -> URLDecoder.decode(field[1], UTF_8)));
    }
}

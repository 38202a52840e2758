package io.antiphon.dialog.user.accountlinking;

import static io.antiphon.dialog.support.DialogHarness.SERVICE;
import static io.antiphon.dialog.support.DialogHarness.encrypt;
import static io.antiphon.testing.http.Json.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.conversation.Attachment;
import io.antiphon.dialog.support.TestReply;
import io.antiphon.dialog.support.TestSkill;
import io.antiphon.dialog.support.TestUser;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.dialog.LinkAccount;
import io.antiphon.messages.dialog.UpdateUser;
import io.antiphon.messages.dialog.UserPreferences;
import io.antiphon.testing.http.LoopbackHttpServer;
import java.net.URI;
import java.net.URLDecoder;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class AccountTokenRefreshTest {

    private final List<Map<String, String>> tokenRequests = new CopyOnWriteArrayList<>();
    private final Deque<String> tokenResponses = new ConcurrentLinkedDeque<>();
    private final LoopbackHttpServer authorizationServer = new LoopbackHttpServer(exchange -> {
        tokenRequests.add(parseForm(new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
        String response = tokenResponses.remove();
        LoopbackHttpServer.answer(
                exchange, response.contains("error") ? 400 : 200, json(response).toString());
    });
    private final TestUser user = TestSkill.create()
            .publishScript("""
            accountLinking:
              authorizationUrl: https://login.example.com/
              accessTokenUrl: %s
              clientId: id
              clientSecret: the-clients-secret
            on: {CountIntent: {needs: account, say: "With {{accessToken}}?"}}
            """.formatted(authorizationServer.url()))
            .newUser();

    @AfterEach
    void stopServer() {
        authorizationServer.close();
    }

    @Test
    void tokenIsRefreshedUntilTheServerRevokesIt() {
        tokenResponses.addAll(List.of(
                "{'access_token': 'a', 'refresh_token': 'r1', 'expires_in': 1}",
                "{'access_token': 'b', 'refresh_token': 'r2', 'expires_in': '1'}",
                "{'error': 'temporarily_unavailable'}",
                "{'access_token': 'c', 'expires_in': 1}",
                "{'error': 'invalid_grant'}"));
        signIn();

        user.say("count").says("With b?");
        user.say("count").says("With b?");
        user.say("count").says("With c?");

        assertThat(signInCards(user.say("count"))).hasSize(1);
        assertThat(tokenRequests.stream().skip(1).map(request -> request.get("refresh_token")))
                .containsExactly("r1", "r2", "r2", "r2");
    }

    @Test
    void tokenFromThePartnerReplacesATokenThatWouldBeRefreshed() {
        tokenResponses.add("{'access_token': 'a', 'refresh_token': 'r', 'expires_in': 1}");
        signIn();

        SERVICE.send(new UpdateUser(user.ref(), null, encrypt("own"), null, UserPreferences.NONE, Set.of()));
        user.setPreferences("'timeZone': 'Asia/Tokyo'");

        user.say("count").says("With own?");
        assertThat(tokenRequests).hasSize(1);
    }

    private void signIn() {
        String url = signInCards(user.say("count")).getFirst().url();
        String state = parseForm(URI.create(url).getRawQuery()).get("state");
        SERVICE.send(new LinkAccount(user.ref(), new EncryptedText(state), encrypt("code")));
    }

    private static List<Attachment.AccountLinkCard> signInCards(TestReply reply) {
        return reply.result().reply().all(Attachment.AccountLinkCard.class);
    }

    private static Map<String, String> parseForm(String form) {
        return Stream.of(form.split("&"))
                .map(field -> field.split("=", 2))
                .collect(Collectors.toMap(field -> field[0], field -> URLDecoder.decode(field[1], UTF_8)));
    }
}

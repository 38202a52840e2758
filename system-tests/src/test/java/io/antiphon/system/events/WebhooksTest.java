package io.antiphon.system.events;

import static io.antiphon.system.support.Platform.OPERATOR;
import static io.antiphon.testing.http.Json.json;
import static io.antiphon.testing.http.Json.object;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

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
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WebhooksTest {

    private record Call(String id, String timestamp, String signature, String body) {}

    private final List<Call> calls = new CopyOnWriteArrayList<>();
    private final TestHttpClient partner = Platform.newPartner();
    private final StubSkill skill = new StubSkill(partner, "postbox");
    private final DeliveriesApiClient deliveries = new DeliveriesApiClient(partner, skill.id());
    private final User user = skill.newUser();

    private final LoopbackHttpServer receiver = new LoopbackHttpServer(exchange -> {
        var headers = exchange.getRequestHeaders();
        calls.add(new Call(
                headers.getFirst("webhook-id"),
                headers.getFirst("webhook-timestamp"),
                headers.getFirst("webhook-signature"),
                new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
        LoopbackHttpServer.answer(exchange, 204, "");
    });

    @AfterEach
    void stop() {
        skill.close();
        receiver.close();
    }

    @Test
    void callPassesTheStandardsOwnVerifierWithEitherSecretAfterARotation() throws Exception {
        String first = subscribe("hook", receiver, "user.permissions_changed").at("/secret");
        String second = partner.post("/v1/webhooks/hook/secret", "{}").is(200).at("/secret");
        assertThat(subscribe("hook", receiver, "user.permissions_changed")
                        .body()
                        .has("secret"))
                .isFalse();

        user.set(SkillBackendClient.NOTIFICATIONS + ", 'accessToken': 't'");
        deliveries.awaitAttempts(1);

        Call call = calls.getFirst();
        var headers = java.net.http.HttpHeaders.of(
                Map.of(
                        "webhook-id",
                        List.of(call.id()),
                        "webhook-timestamp",
                        List.of(call.timestamp()),
                        "webhook-signature",
                        List.of(call.signature())),
                (name, value) -> true);
        new com.standardwebhooks.Webhook(first).verify(call.body(), headers);
        new com.standardwebhooks.Webhook(second).verify(call.body(), headers);
        assertThat(object(call.body()).without("timestamp"))
                .isEqualTo(json(
                        "{'type': 'user.permissions_changed', 'data': {'skillId': '%s', 'userId': '%s', 'permissions': ['alexa::devices:all:notifications:write']}}"
                                .formatted(skill.id(), user.id())));
        assertThat(deliveries.all()).hasSize(1);
        assertThat(Platform.everythingStored() + partner.get("/v1/webhooks").text())
                .doesNotContain(first, second);
        assertThat(partner.get("/v1/webhooks").at("/webhooks/0/disabled")).isEqualTo("false");
    }

    @Test
    void everyKindArrivesAndAnotherPartnersFactsDoNot() {
        subscribe("all", receiver, "*");
        try (var foreign = new StubSkill(OPERATOR)) {
            foreign.newUser().set(SkillBackendClient.NOTIFICATIONS);
        }

        partner.send("PUT", skill.path(), Zips.of(RepositoryFiles.fixture("postbox")))
                .is(200);
        user.set(SkillBackendClient.NOTIFICATIONS + ", 'accessToken': 't'");
        SkillBackendClient.of(skill.published())
                .publish(SkillBackendClient.event(user.id()))
                .is(202);
        Supplier<Set<String>> types = () -> calls.stream()
                .map(call -> json(call.body()).get("type").asString())
                .collect(Collectors.toSet());
        await().until(
                        types::get,
                        Set.of("skill.published", "user.permissions_changed", "user.account_linked", "inbox.item_added")
                                ::equals);
        partner.delete(skill.path()).is(204);

        await().until(() -> types.get().contains("skill.removed"));
        assertThat(calls).allMatch(call -> call.body().contains(skill.id()));
    }

    @Test
    void invalidWebhookIsAProblem() {
        partner.put("/v1/webhooks/hook", "{'kinds': ['*']}").isProblem(400, "url is required");
        partner.put("/v1/webhooks/hook", "{'url': 'http://127.0.0.1/'}").isProblem(400, "kinds must list");
    }

    private Response subscribe(String id, LoopbackHttpServer to, String kind) {
        return partner.put("/v1/webhooks/" + id, "{'url': '%s', 'kinds': ['%s']}".formatted(to.url(), kind))
                .is(200);
    }

    @Test
    void permissionsThatComeWithALinkedIdentityAreAnnounced() {
        skill.user("bot-framework:x").set(SkillBackendClient.NOTIFICATIONS).is(200);
        subscribe("hook", receiver, "user.*");

        partner.put(user.path() + "/identities/bot-framework:x", "{}").is(204);

        await().until(() -> calls.stream()
                .anyMatch(call -> call.body().contains(user.id()) && call.body().contains("notifications:write")));
    }
}

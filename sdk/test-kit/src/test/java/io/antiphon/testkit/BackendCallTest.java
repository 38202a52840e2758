package io.antiphon.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Slot;
import io.antiphon.sdk.WebCall;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;

class BackendCallTest {

    private static final String SCRIPT = """
            config:
              shop: {url: "https://shop.example.com", key: none, branch: 1}
            on:
              Order:
                call:
                  post: "{{config.shop.url}}/teas/{{slots.tea}}?branch={{config.shop.branch}}"
                  headers: {X-Key: "{{config.shop.key}}", X-Tea: "{{slots.tea}}"}
                  body: {cups: "{{slots.cups + 0}}", note: "For {{slots.tea}}"}
                  timeout: 1.5s
                  as: order
                  timedOut: Slow?
                set: {user.last: "{{order.id}}"}
                cases:
                  - {when: order.ready, say: "Ready: {{user.last}}?"}
                  - {say: Soon., end: true}
            errors:
              - say: "{{error.type}} {{error.status}} {{error.body.why}}?"
            """;

    @TempDir
    private Path folder;

    private final List<WebCall> calls = new ArrayList<>();

    @Test
    void usersWordsStayInTheirPlaceAndConfigurationIsMerged() {
        String tea = "a/../b?x=1&y #\"\r\nEvil: 1";
        TestUser user = TestProjects.in(
                        folder,
                        "skill.yaml",
                        SCRIPT,
                        "config.yaml",
                        "shop: {branch: 2, key: file}",
                        "config.test.yaml",
                        "shop: {branch: 3}",
                        "config.production.yaml",
                        "shop: {branch: 4}")
                .config("shop.key", "environment")
                .backend(answering(200, "{\"id\": 9, \"ready\": true}"))
                .start()
                .newUser();

        assertThat(user.send(Intent.of("Order", Slot.of("tea", tea), Slot.of("cups", "2")))
                        .text())
                .isEqualTo("Ready: 9?");
        assertThat(calls)
                .containsExactly(new WebCall(
                        "POST",
                        URI.create(
                                "https://shop.example.com/teas/a%2F..%2Fb%3Fx%3D1%26y%20%23%22%0D%0AEvil%3A%201?branch=3"),
                        Map.of("X-Key", "environment", "X-Tea", tea.replace("\r\n", "  ")),
                        JsonNodeFactory.instance.objectNode().put("cups", 2).put("note", "For " + tea),
                        Duration.ofMillis(1500)));
    }

    @Test
    void eachOutcomeHasItsAnswer() {
        assertThat(order(answering(201, "{}")).ended()).isTrue();
        assertThat(order(answering(409, "{\"why\": \"closed\"}")).text()).isEqualTo("status 409 closed?");
        assertThat(order(call -> {
                            throw new SocketTimeoutException();
                        })
                        .text())
                .isEqualTo("Slow?");
        assertThat(order(call -> {
                            throw new IOException("refused");
                        })
                        .text())
                .startsWith("unreachable");
    }

    private Said order(TestSkill.Backend backend) {
        return TestProjects.in(folder, "skill.yaml", SCRIPT)
                .backend(backend)
                .start()
                .newUser()
                .say("order 2 sencha");
    }

    private TestSkill.Backend answering(int status, String json) {
        return call -> {
            calls.add(call);
            return new WebCall.Response(status, JsonMapper.shared().readTree(json));
        };
    }
}

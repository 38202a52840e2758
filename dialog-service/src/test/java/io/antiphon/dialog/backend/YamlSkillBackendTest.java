package io.antiphon.dialog.backend;

import static io.antiphon.testing.http.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.conversation.Input;
import io.antiphon.dialog.support.TestSkill;
import io.antiphon.dialog.support.TestUser;
import io.antiphon.testing.BackgroundThreads;
import io.antiphon.testing.http.LoopbackHttpServer;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

/** What a YAML skill gets from the service. Its routing and its replies are tested with the test kit. */
class YamlSkillBackendTest {

    private final TestSkill skill = TestSkill.create();

    @Test
    void concurrentAdditionsToTheSkillsDataAllCount() {
        skill.publishScript(
                "on: {CountIntent: {add: {skill.n: 1}, set: {skill.last: '{{request.userId}}'}, say: '{{skill.n}} so far?'}}");

        BackgroundThreads.all(60, i -> skill.newUser().say("count"));

        skill.newUser().say("count").says("61 so far?");
    }

    @Test
    void backendGetsASignedCallAndItsFailuresAreAnswered() {
        var status = new AtomicInteger(200);
        var signature = new AtomicReference<String>();
        var never = new CompletableFuture<Void>();
        try (var backend = new LoopbackHttpServer(exchange -> {
            signature.set(exchange.getRequestHeaders().getFirst("Antiphon-Signature"));
            if (status.get() == 0) {
                never.join();
            }
            LoopbackHttpServer.answer(exchange, status.get(), status.get() == 201 ? "{\"n\":" : "{\"n\": 7}");
        })) {
            skill.publishScript("""
                    config: {url: "%s", key: a-backends-key}
                    on:
                      CountIntent:
                        call: {post: "{{config.url}}", body: {}, failed: "{{error.status ?? error.type}} came?"}
                        say: "{{response.n}} came?"
                      slow.call: {call: {get: "{{config.url}}", timeout: 200ms}}
                      odd.call: {call: {get: "{{config.key}}"}}
                    errors: {say: "{{error.type}} came?"}
                    """.formatted(backend.url()));
            TestUser user = skill.newUser();

            user.say("count").says("7 came?");
            assertThat(signature.get()).matches("t=\\d+,v1=[0-9a-f]{64}");
            status.set(201);
            user.say("count").says("invalid came?");
            status.set(503);
            user.say("count").says("503 came?");
            status.set(0);
            user.send(new Input.Event("slow.call", object("{}"))).says("timeout came?");
            user.send(new Input.Event("odd.call", object("{}"))).says("unreachable came?");
            never.complete(null);
        }
    }

    @Test
    void operatorOverridesTheConfigurationOfOneSkill() {
        String variable = "ANTIPHON_SKILL__DEFAULT__"
                + skill.ref().skillId().toUpperCase(Locale.ROOT).replace('-', '_') + "__SHOP_NAME";
        String script = "{config: {shop: {name: Usual}}, on: {CountIntent: '{{config.shop.name}}?'}}";
        TestSkill other = TestSkill.create();
        System.setProperty(variable, "Special");
        try {
            skill.publishScript(script);
            other.publishScript(script);
        } finally {
            System.clearProperty(variable);
        }

        skill.newUser().say("count").says("Special?");
        other.newUser().say("count").says("Usual?");
    }

    @Test
    void nameComesFromTheProfileOrFromTheUser() {
        skill.publishScript("on: {CountIntent: {needs: name, say: 'For {{profile.name}}?'}}");
        TestUser known = skill.newUser();
        known.setPreferences("'profile': {'givenName': 'Sam'}");
        TestUser unknown = skill.newUser();

        assertThat(known.say("count").text()).contains("your first name");
        known.say("yes").says("For Sam?");

        unknown.say("count").says("What is your name?");
        unknown.say("I'm Jo").says("For Jo?");
    }
}

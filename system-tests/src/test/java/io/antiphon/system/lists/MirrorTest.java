package io.antiphon.system.lists;

import static io.antiphon.system.support.Platform.ANYONE;
import static io.antiphon.system.support.Platform.OPERATOR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.antiphon.system.support.Platform;
import io.antiphon.system.support.StubSkill;
import io.antiphon.testing.http.TestHttpClient;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * Mirrors through the gateway, with another household of this platform as the remote. lists-service's own tests cover
 * the rules of the sync.
 */
class MirrorTest {
    private final StubSkill skill = new StubSkill(OPERATOR);
    private final Member member = Member.of(skill.newUser());

    @AfterEach
    void stop() {
        OPERATOR.delete(member.household());
        skill.close();
    }

    @Test
    void anotherAntiphonIsMirroredWithItsTokensAndItsWebhook() {
        TestHttpClient partner = Platform.newPartner();
        try (var theirSkill = new StubSkill(partner)) {
            Member there = Member.of(theirSkill.newUser());
            there.add(there.shopping(), "before");
            String events = OPERATOR.put(
                            member.household() + "/mirror",
                            "{'url': '%s', 'tokenUrl': '%1$s%s/tokens', 'tokenHeaders': {'X-Api-Key': '%s'}}"
                                    .formatted(
                                            ANYONE.url(),
                                            there.user().path(),
                                            partner.headers().get("X-Api-Key")))
                    .is(200)
                    .at("/eventsPath");
            partner.put("/v1/webhooks/mirror", "{'url': '" + ANYONE.url() + events + "', 'kinds': ['list.*']}")
                    .is(200);
            await().until(() -> member.values(member.shopping()).size() == 1);

            there.add(there.shopping(), "after");
            member.add(member.shopping(), "ours");

            await().untilAsserted(() -> assertThat(List.of(member, there))
                    .allSatisfy(side -> assertThat(side.values(side.shopping()))
                            .containsExactlyInAnyOrder("before", "after", "ours")));
            assertThat(Platform.everythingStored())
                    .doesNotContain(partner.headers().get("X-Api-Key"));
        }
    }

    @Test
    void eventInAlexasFormatMakesTheMirrorReadTheItem() {
        Member there = Member.of(skill.newUser());
        String route = member.household() + "/mirror";
        String token = OPERATOR.post(there.user().path() + "/tokens", "{}").at("/accessToken");
        String events = OPERATOR.put(route, "{'url': '%s', 'accessToken': '%s'}".formatted(ANYONE.url(), token))
                .is(200)
                .at("/eventsPath");
        await().until(() -> OPERATOR.get(route).at("/idle"), "true"::equals);
        String item = there.add(there.shopping(), "theirs");

        String body = "{'listId': '%s', 'listItemIds': ['%s']}"
                .formatted(there.shopping(), item.substring(item.lastIndexOf('/') + 1));
        ANYONE.post(events, "{'request': {'type': 'AlexaHouseholdListEvent.ItemsCreated', 'body': " + body + "}}")
                .is(200);

        await().until(() -> member.values(member.shopping()), List.of("theirs")::equals);
    }

    @Test
    void mirrorThatCannotWorkSaysWhy() {
        String route = member.household() + "/mirror";
        OPERATOR.put(route, "{'url': 'http://127.0.0.1:1'}").isProblem(400, "accessToken");
        OPERATOR.put(route, "{'url': 'ftp://127.0.0.1', 'accessToken': 't'}").isProblem(400, "url cannot be used");
        OPERATOR.get(route).isProblem(404, "no mirror");

        OPERATOR.put(
                        route,
                        "{'url': '%s', 'accessToken': '%s'}"
                                .formatted(
                                        ANYONE.url(),
                                        OPERATOR.post(member.user().path() + "/tokens", "{}")
                                                .at("/accessToken")))
                .is(200);

        await().until(
                        () -> OPERATOR.get(route).is(200).body().path("error").asString(""),
                        "The remote is this household itself."::equals);
    }
}

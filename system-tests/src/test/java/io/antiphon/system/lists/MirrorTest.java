package io.antiphon.system.lists;

import static io.antiphon.system.lists.Member.LISTS;
import static io.antiphon.system.support.Platform.ANYONE;
import static io.antiphon.system.support.Platform.OPERATOR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.antiphon.messages.lists.ListApiCall.Operation;
import io.antiphon.system.support.Platform;
import io.antiphon.system.support.StubSkill;
import io.antiphon.testing.http.Api;
import io.antiphon.testing.http.Json;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class MirrorTest {
    private final StubSkill skill = new StubSkill(OPERATOR);
    private final Member member = Member.of(skill.newUser());
    private final FakeRemote remote = new FakeRemote(member);
    private final String theirShopping = remote.lists().getFirst().id();

    @AfterEach
    void stop() {
        remote.close();
        skill.close();
    }

    @Test
    void firstImportPagesKeepsTheOrderAndGoesOnWhereTheRateStoppedIt() {
        IntStream.range(0, 205).forEach(i -> remote.add(theirShopping, "r" + i));
        remote.add(
                remote.call(Operation.CREATE_LIST, "", "", "'name': 'Party'")
                        .get("listId")
                        .asString(),
                "hats");
        member.add(member.list("party"), "cake");
        var calls = new AtomicInteger();
        remote.faults =
                call -> calls.incrementAndGet() % 2 == 0 ? FakeRemote.Fault.RATE_EXCEEDED : FakeRemote.Fault.NONE;

        remote.mirror().settle();

        assertThat(ours()).hasSize(210).isEqualTo(remote.contents());
        assertThat(member.values(member.shopping())).startsWith("r204", "r203").endsWith("r105");
    }

    @Test
    void pauseDoublesWhileTheRateIsExceeded() {
        var times = new java.util.concurrent.CopyOnWriteArrayList<Instant>();
        remote.faults = call ->
                times.size() < 4 && times.add(Platform.now()) ? FakeRemote.Fault.RATE_EXCEEDED : FakeRemote.Fault.NONE;

        remote.mirror().settle();

        assertThat(List.of(1, 2, 3))
                .allSatisfy(i -> assertThat(Duration.between(times.get(i - 1), times.get(i)))
                        .isGreaterThanOrEqualTo(Duration.ofSeconds(1L << (i - 1))));
    }

    @Test
    void ourOwnWritesDoNotEchoAndLateEventsBringNothingBack() {
        remote.mirror().settle();
        String ourItem = member.add(member.shopping(), "ours");
        String theirItem = remote.add(theirShopping, "theirs");
        remote.settle();
        List.copyOf(remote.events).forEach(remote::deliver);
        remote.settle();
        assertThat(member.api().get(ourItem).at("/version")).isEqualTo("1");
        assertThat(member.values(member.shopping())).containsExactlyInAnyOrder("ours", "theirs");

        member.api().delete(ourItem).is(200);
        remote.call(Operation.DELETE_ITEM, theirShopping, theirItem, "");
        for (int time = 0; time < 2; time++) {
            List.copyOf(remote.events).reversed().forEach(remote::deliver);
            remote.settle();
        }

        assertThat(ours()).hasSize(2).isEqualTo(remote.contents());
        assertThat(remote.writes).hasSize(2);
    }

    @Test
    void reconciliationFindsWhatNoEventToldOf() {
        String gone = remote.add(theirShopping, "gone");
        String list = remote.call(Operation.CREATE_LIST, "", "", "'name': 'Old'")
                .get("listId")
                .asString();
        remote.add(list, "x");
        remote.mirror().settle();
        remote.call(Operation.DELETE_ITEM, theirShopping, gone, "");
        remote.call(Operation.DELETE_LIST, list, "", "");
        remote.add(theirShopping, "new");

        remote.reconcile();

        assertThat(ours()).hasSize(3).isEqualTo(remote.contents());
    }

    @Test
    void fieldsMergeAndTheRemotesLosingValueIsReported() {
        String theirs = remote.add(theirShopping, "milk");
        remote.mirror().settle();
        remote.call(
                Operation.UPDATE_ITEM,
                theirShopping,
                theirs,
                "'value': 'soy milk', 'status': 'completed', 'version': 1");

        member.api()
                .put(
                        "/"
                                + member.api()
                                        .get(LISTS + member.shopping() + "/active")
                                        .at("/items/0/href"),
                        "{'value': 'oat milk', 'version': 1}")
                .is(200);

        assertThat(remote.settle().at("/conflicts/0/lost")).isEqualTo(Json.json("{'value': 'soy milk'}"));
        assertThat(ours()).contains("Alexa shopping list: oat milk completed").isEqualTo(remote.contents());
    }

    @Test
    void creationWhoseAnswerIsLostIsNotMadeTwiceNorBroughtBack() {
        remote.mirror().settle();
        remote.faults = call -> call.startsWith("POST") ? FakeRemote.Fault.ANSWER_LOST : FakeRemote.Fault.RATE_EXCEEDED;
        String item = member.add(member.shopping(), "once");
        await().until(() -> remote.writes.size() == 1);
        member.api().delete(item).is(200);

        remote.faults = call -> FakeRemote.Fault.NONE;
        remote.settle();

        assertThat(ours()).hasSize(2).isEqualTo(remote.contents());
    }

    @Test
    void updateWhoseAnswerIsLostIsNotTakenForTheRemotes() {
        String item = member.add(member.shopping(), "milk");
        remote.mirror().settle();
        remote.faults = call -> call.startsWith("PUT") ? FakeRemote.Fault.ANSWER_LOST : FakeRemote.Fault.RATE_EXCEEDED;
        member.api().put(item, "{'status': 'completed', 'version': 1}").is(200);
        await().until(() -> remote.writes.size() == 2);
        member.api().put(item, "{'status': 'active', 'version': 2}").is(200);

        remote.faults = call -> FakeRemote.Fault.NONE;
        remote.settle();

        assertThat(ours()).contains("Alexa shopping list: milk active").isEqualTo(remote.contents());
    }

    @Test
    void whatTheRemoteRefusesIsKeptAndSentOnceItCanBe() {
        String list = member.list("Party");
        remote.mirror().settle();
        String theirs = remote.lists().getLast().id();
        remote.call(Operation.UPDATE_LIST, theirs, "", "'state': 'archived'");
        member.add(list, "cake");
        assertThat(remote.settle().at("/refused/0/error").asString()).isEqualTo("ImmutableDataModification");

        remote.call(Operation.UPDATE_LIST, theirs, "", "'state': 'active'");

        assertThat(remote.reconcile().get("refused")).isEmpty();
        assertThat(ours()).contains("Party: cake active").isEqualTo(remote.contents());
    }

    @Test
    void deletingAListReportsWhatTheRemoteHadJustAddedToIt() {
        String list = member.list("Party");
        remote.mirror().settle();
        remote.add(remote.lists().getLast().id(), "late");

        member.api().delete(LISTS + list).is(200);

        assertThat(remote.settle().at("/conflicts/0/lost/value").asString()).isEqualTo("late");
        assertThat(remote.contents()).hasSize(2);
    }

    @Test
    void anotherAntiphonIsMirroredWithItsTokensAndItsWebhook() {
        Api partner = Platform.newPartner();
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

        await().until(() -> remote.status().path("error").asString(""), "The remote is this household itself."::equals);
    }

    private List<String> ours() {
        return new App(member).pull().contents();
    }
}

package io.antiphon.lists;

import static io.antiphon.lists.ListsClient.SERVICE;
import static io.antiphon.testing.service.ServiceHarness.await;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.messages.lists.ListApiCall.Operation;
import io.antiphon.testing.http.Json;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class MirrorSyncTest {
    private final ListsClient household = new ListsClient();
    private final FakeRemote remote = new FakeRemote(household);
    private final String theirShopping = remote.lists().getFirst().id();

    @AfterEach
    void stop() {
        remote.close();
    }

    @Test
    void firstImportPagesKeepsTheOrderAndGoesOnWhereTheRateStoppedIt() {
        IntStream.range(0, 205).forEach(i -> remote.add(theirShopping, "r" + i));
        remote.add(
                remote.call(Operation.CREATE_LIST, "", "", "'name': 'Party'")
                        .get("listId")
                        .asString(),
                "hats");
        household.add(household.createList("party"), "cake");
        var calls = new AtomicInteger();
        remote.faults =
                call -> calls.incrementAndGet() % 2 == 0 ? FakeRemote.Fault.RATE_EXCEEDED : FakeRemote.Fault.NONE;

        remote.mirror().awaitIdle();

        assertThat(ours()).hasSize(210).isEqualTo(remote.contents());
        assertThat(household.values(household.shopping))
                .startsWith("r204", "r203")
                .endsWith("r105");
    }

    @Test
    void pauseDoublesWhileTheRateIsExceeded() {
        var times = new CopyOnWriteArrayList<Instant>();
        remote.faults = call ->
                times.size() < 4 && times.add(SERVICE.now()) ? FakeRemote.Fault.RATE_EXCEEDED : FakeRemote.Fault.NONE;

        remote.mirror().awaitIdle();

        assertThat(List.of(1, 2, 3))
                .allSatisfy(i -> assertThat(Duration.between(times.get(i - 1), times.get(i)))
                        .isGreaterThanOrEqualTo(Duration.ofSeconds(1L << (i - 1))));
    }

    @Test
    void ourOwnWritesDoNotEchoAndLateEventsBringNothingBack() {
        remote.mirror().awaitIdle();
        String ourItem = household.add(household.shopping, "ours");
        String theirItem = remote.add(theirShopping, "theirs");
        remote.awaitIdle();
        List.copyOf(remote.events).forEach(remote::deliver);
        remote.awaitIdle();
        assertThat(household
                        .call(Operation.READ_ITEM, household.shopping, ourItem, "")
                        .get("version")
                        .asInt())
                .isOne();
        assertThat(household.values(household.shopping)).containsExactlyInAnyOrder("ours", "theirs");

        household.call(Operation.DELETE_ITEM, household.shopping, ourItem, "");
        remote.call(Operation.DELETE_ITEM, theirShopping, theirItem, "");
        for (int time = 0; time < 2; time++) {
            List.copyOf(remote.events).reversed().forEach(remote::deliver);
            remote.awaitIdle();
        }

        assertThat(ours()).hasSize(2).isEqualTo(remote.contents());
        assertThat(remote.writes).hasSize(2);
    }

    @Test
    void reconciliationFindsChangesThatHadNoEvent() {
        String gone = remote.add(theirShopping, "gone");
        String list = remote.call(Operation.CREATE_LIST, "", "", "'name': 'Old'")
                .get("listId")
                .asString();
        remote.add(list, "x");
        remote.mirror().awaitIdle();
        remote.call(Operation.DELETE_ITEM, theirShopping, gone, "");
        remote.call(Operation.DELETE_LIST, list, "", "");
        remote.add(theirShopping, "new");

        remote.reconcile();

        assertThat(ours()).hasSize(3).isEqualTo(remote.contents());
    }

    @Test
    void fieldsMergeAndTheRemotesLosingValueIsReported() {
        String theirs = remote.add(theirShopping, "milk");
        remote.mirror().awaitIdle();
        remote.call(
                Operation.UPDATE_ITEM,
                theirShopping,
                theirs,
                "'value': 'soy milk', 'status': 'completed', 'version': 1");

        String ourItem =
                household.page(household.shopping, null).at("/items/0/id").asString();
        household.call(Operation.UPDATE_ITEM, household.shopping, ourItem, "'value': 'oat milk', 'version': 1");

        assertThat(remote.awaitIdle().conflicts().getFirst().at("/lost")).isEqualTo(Json.json("{'value': 'soy milk'}"));
        assertThat(ours()).contains("Alexa shopping list: oat milk completed").isEqualTo(remote.contents());
    }

    @Test
    void creationWhoseAnswerIsLostIsNotMadeTwiceNorBroughtBack() {
        remote.mirror().awaitIdle();
        remote.faults = call -> call.startsWith("POST") ? FakeRemote.Fault.ANSWER_LOST : FakeRemote.Fault.RATE_EXCEEDED;
        String item = household.add(household.shopping, "once");
        await().until(() -> remote.writes.size() == 1);
        household.call(Operation.DELETE_ITEM, household.shopping, item, "");

        remote.faults = call -> FakeRemote.Fault.NONE;
        remote.awaitIdle();

        assertThat(ours()).hasSize(2).isEqualTo(remote.contents());
    }

    @Test
    void updateWhoseAnswerIsLostIsNotTakenForTheRemotes() {
        String item = household.add(household.shopping, "milk");
        remote.mirror().awaitIdle();
        remote.faults = call -> call.startsWith("PUT") ? FakeRemote.Fault.ANSWER_LOST : FakeRemote.Fault.RATE_EXCEEDED;
        household.call(Operation.UPDATE_ITEM, household.shopping, item, "'status': 'completed', 'version': 1");
        await().until(() -> remote.writes.size() == 2);
        household.call(Operation.UPDATE_ITEM, household.shopping, item, "'status': 'active', 'version': 2");

        remote.faults = call -> FakeRemote.Fault.NONE;
        remote.awaitIdle();

        assertThat(ours()).contains("Alexa shopping list: milk active").isEqualTo(remote.contents());
    }

    @Test
    void changeThatTheRemoteRejectsIsKeptAndSentWhenItIsAccepted() {
        String list = household.createList("Party");
        remote.mirror().awaitIdle();
        String theirs = remote.lists().getLast().id();
        remote.call(Operation.UPDATE_LIST, theirs, "", "'state': 'archived'");
        household.add(list, "cake");
        assertThat(remote.awaitIdle().refused().getFirst().get("error").asString())
                .isEqualTo("ImmutableDataModification");

        remote.call(Operation.UPDATE_LIST, theirs, "", "'state': 'active'");

        assertThat(remote.reconcile().refused()).isEmpty();
        assertThat(ours()).contains("Party: cake active").isEqualTo(remote.contents());
    }

    @Test
    void deletingAListReportsWhatTheRemoteHadJustAddedToIt() {
        String list = household.createList("Party");
        remote.mirror().awaitIdle();
        remote.add(remote.lists().getLast().id(), "late");

        household.call(Operation.DELETE_LIST, list, "", "");

        assertThat(remote.awaitIdle().conflicts().getFirst().at("/lost/value").asString())
                .isEqualTo("late");
        assertThat(remote.contents()).hasSize(2);
    }

    private List<String> ours() {
        return new SyncingApp(household).pull().contents();
    }
}

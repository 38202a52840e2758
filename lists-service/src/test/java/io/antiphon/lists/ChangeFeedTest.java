package io.antiphon.lists;

import static io.antiphon.lists.ListsClient.SERVICE;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.messages.lists.EraseHousehold;
import io.antiphon.messages.lists.ListApiCall.Operation;
import io.antiphon.messages.lists.PushListChanges;
import io.antiphon.testing.BackgroundThreads;
import io.antiphon.testing.http.Json;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ObjectNode;

class ChangeFeedTest {

    private final ListsClient household = new ListsClient();

    @Test
    void cursorSkipsNothingWhileManyWrite() {
        SyncingApp app = new SyncingApp(household).pull();

        var writing = BackgroundThreads.start(
                () -> BackgroundThreads.all(60, i -> household.add(household.shopping, "v" + i)));
        while (!writing.isDone()) {
            app.pull();
        }
        writing.join();

        assertThat(app.pull().all("item")).hasSize(60);
    }

    @Test
    void itemsOfADeletedListHaveTombstonesEvenIfTheyHadJustBeenMovedThere() {
        household.fill(2);
        SyncingApp app = new SyncingApp(household).pull();
        String list = household.createList("Gone");

        household.push(
                "app", "{'changeId': '1', 'type': 'item', 'id': 'i0', 'baseVersion': 1, 'listId': '" + list + "'}");
        household.call(Operation.DELETE_LIST, list, "", "");

        assertThat(app.pull().all("item"))
                .extracting(item -> item.get("id").asString())
                .containsExactly("i1");
    }

    @Test
    void repeatedChangeHasOneEffectAndItsClientRecognisesItInTheFeed() {
        household.fill(1);
        String cursor = household.feed("").cursor();
        String first = "{'changeId': 'a', 'type': 'item', 'id': 'i0', 'baseVersion': 1, 'value': 'first'}";
        String second = "{'changeId': 'b', 'type': 'item', 'id': 'i0', 'baseVersion': 1, 'value': 'second'}";

        household.push("phone", first);
        List<ObjectNode> again = household.push("phone", first + ", " + second);
        ObjectNode loser = household.push("tablet", first).getFirst();

        assertThat(again).extracting(result -> result.get("outcome").asString()).containsExactly("APPLIED", "APPLIED");
        assertThat(loser.at("/current/value").asString()).isEqualTo("second");
        assertThat(loser.retain("outcome", "lost")).isEqualTo(Json.json("{'outcome': 'CONFLICT', 'lost': ['value']}"));
        assertThat(household.feed(cursor).changes())
                .map(change -> change.retain("clientId", "changeId", "version"))
                .containsExactly(Json.object("{'clientId': 'phone', 'changeId': 'b', 'version': 3}"));
    }

    @Test
    void cursorThatHasMissedAnExpiredTombstoneMustStartAgain() {
        household.fill(20);
        String before = household.feed("").cursor();
        household.call(Operation.DELETE_ITEM, household.shopping, "i3", "");
        String after = household.feed(before).cursor();

        SERVICE.advanceClock(Duration.ofDays(31));

        SERVICE.assertRejects(household.readChanges(before), 410, "Start again");
        assertThat(household.feed(after).changes()).isEmpty();
        assertThat(new SyncingApp(household).pull().all("item")).hasSize(19);

        SERVICE.send(new EraseHousehold(household.ref));
        SERVICE.assertRejects(household.readChanges(after), 410, "erased");
        SERVICE.assertRejects(household.readChanges("x"), 400, "cursor");
    }

    @Test
    void malformedBatchChangesNothing() {
        PushListChanges batch = household.batch("c", """
                {'changeId': '1', 'type': 'list', 'id': 'l', 'baseVersion': 0, 'name': 'A'},
                {'changeId': '2', 'type': 'item', 'id': 'i'}""");

        SERVICE.assertRejects(batch, 400, "changes[1].baseVersion");

        assertThat(new SyncingApp(household).pull().entries).hasSize(2);
    }
}

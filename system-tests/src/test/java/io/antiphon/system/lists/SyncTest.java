package io.antiphon.system.lists;

import static io.antiphon.system.lists.Member.LISTS;
import static io.antiphon.system.support.Platform.OPERATOR;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.system.support.Platform;
import io.antiphon.system.support.StubSkill;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class SyncTest {
    private final StubSkill skill = new StubSkill(OPERATOR);
    private final Member member = Member.of(skill.newUser());

    @AfterEach
    void stop() {
        skill.close();
    }

    @Test
    void cursorSkipsNothingWhileManyWrite() {
        App app = new App(member).pull();

        var writing = CompletableFuture.runAsync(
                () -> IntStream.range(0, 60).parallel().forEach(i -> member.add(member.shopping(), "v" + i)));
        while (!writing.isDone()) {
            app.pull();
        }
        writing.join();

        assertThat(app.pull().all("item")).hasSize(60);
    }

    @Test
    void itemsOfADeletedListHaveTombstonesEvenIfTheyHadJustBeenMovedThere() {
        member.fill(2);
        App app = new App(member).pull();
        String list = member.list("Gone");
        member.push("app", "{'changeId': '1', 'type': 'item', 'id': 'i0', 'baseVersion': 1, 'listId': '" + list + "'}");

        member.api().delete(LISTS + list).is(200);

        assertThat(app.pull().all("item"))
                .extracting(item -> item.get("id").asString())
                .containsExactly("i1");
    }

    @Test
    void repeatedChangeHasOneEffectAndItsClientKnowsItInTheFeed() {
        member.fill(1);
        String cursor = member.feed("").at("/cursor");
        String first = "{'changeId': 'a', 'type': 'item', 'id': 'i0', 'baseVersion': 1, 'value': 'first'}";
        member.push("phone", first);

        JsonNode again = member.api()
                .post(
                        "/v1/lists/changes",
                        "{'clientId': 'phone', 'changes': [%s, %s]}"
                                .formatted(first, first.replace("'a'", "'b'").replace("first", "second")))
                .is(200)
                .body();
        JsonNode loser = member.push("tablet", first).get(0);

        assertThat(again.findValuesAsString("outcome")).containsExactly("APPLIED", "APPLIED");
        assertThat(loser.get("outcome").asString() + loser.get("lost") + loser.at("/current/value"))
                .isEqualTo("CONFLICT[\"value\"]\"second\"");
        assertThat(member.api().get("/v1/lists/changes?cursor=" + cursor).body().get("changes"))
                .singleElement()
                .satisfies(change -> assertThat(change.get("clientId").asString()
                                + change.get("changeId").asString()
                                + change.get("version"))
                        .isEqualTo("phoneb3"));
    }

    @Test
    void cursorThatHasMissedAForgottenDeletionSaysToStartAgain() {
        member.fill(20);
        String before = member.feed("").at("/cursor");
        member.api().delete(LISTS + member.shopping() + "/items/i3").is(200);
        String after = member.feed(before).at("/cursor");

        Platform.advanceClock("P31D");

        member.feed(before).isProblem(410, "Start again");
        member.feed(after).is(200);
        assertThat(new App(member).pull().all("item")).hasSize(19);
        OPERATOR.delete(member.household()).is(204);
        member.feed(after).isProblem(410, "erased");
        member.feed("x").isProblem(400, "cursor");
    }

    @Test
    void malformedBatchChangesNothing() {
        OPERATOR.post(
                        member.household() + "/changes",
                        "{'clientId': 'c', 'changes': [{'changeId': '1', 'type': 'list', 'id': 'l', 'baseVersion': 0, 'name': 'A'}, {'changeId': '2', 'type': 'item', 'id': 'i'}]}")
                .isProblem(400, "changes[1].baseVersion");

        assertThat(new App(member).pull().entries).hasSize(2);
    }
}

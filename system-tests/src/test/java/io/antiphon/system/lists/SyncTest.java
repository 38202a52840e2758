package io.antiphon.system.lists;

import static io.antiphon.system.support.Platform.OPERATOR;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.system.support.StubSkill;
import io.antiphon.testing.http.Response;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The routes of list sync. lists-service's own tests cover the rules of merging and of the change feed. */
class SyncTest {

    private final StubSkill skill = new StubSkill(OPERATOR);
    private final Member member = Member.of(skill.newUser());

    @AfterEach
    void stop() {
        skill.close();
    }

    @Test
    void partnersRoutesAndUsersRoutesReachTheSameFeed() {
        member.add(member.shopping(), "tea");
        Response firstPage = member.feed("&limit=2").is(200);
        assertThat(firstPage.body().get("changes")).hasSize(2);
        assertThat(firstPage.at("/hasMore")).isEqualTo("true");
        String cursor = member.feed(firstPage.at("/cursor")).at("/cursor");

        Response pushed = member.api()
                .post(
                        "/v1/lists/changes",
                        "{'clientId': 'phone', 'changes': [{'changeId': 'a', 'type': 'list', 'id': 'l', 'baseVersion': 0, 'name': 'A'}]}")
                .is(200);

        assertThat(pushed.at("/results/0/outcome")).isEqualTo("APPLIED");
        assertThat(member.api().get("/v1/lists/changes?cursor=" + cursor).body().findValuesAsString("changeId"))
                .containsExactly("a");
    }

    @Test
    void errorsAreProblemDetails() {
        member.add(member.shopping(), "tea");
        String cursor = member.feed("").at("/cursor");

        OPERATOR.post(
                        member.household() + "/changes",
                        "{'clientId': 'c', 'changes': [{'changeId': '2', 'type': 'item', 'id': 'i'}]}")
                .isProblem(400, "changes[0].baseVersion");
        member.feed("x").isProblem(400, "cursor");
        OPERATOR.delete(member.household()).is(204);
        member.feed(cursor).isProblem(410, "erased");
    }
}

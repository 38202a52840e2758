package io.antiphon.system;

import static io.antiphon.testing.http.Json.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.antiphon.system.support.Platform;
import io.antiphon.system.support.RepositoryFiles;
import io.antiphon.system.support.StubSkill;
import io.antiphon.system.support.StubSkill.Answer;
import io.antiphon.system.support.Timeouts;
import io.antiphon.system.support.User;
import io.antiphon.testing.TestIds;
import io.antiphon.testing.http.TestHttpClient;
import io.antiphon.testing.http.Zips;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class UsersTest {

    private final TestHttpClient partner = Platform.newPartner();
    private final StubSkill skill = new StubSkill(partner);
    private final StubSkill sibling = new StubSkill(partner);
    private final User user = skill.newUser();
    private final String mark = TestIds.unique("mark");

    @AfterEach
    void stop() {
        skill.close();
        sibling.close();
    }

    @Test
    void updateKeepsWhatItLeavesOutAndClearsWhatIsNull() {
        user.set(
                        "'timeZone': 'Asia/Tokyo', 'locale': 'en-UK', 'householdId': 'h', 'accessToken': 't', 'permissions': ['alexa::profile:name:read']")
                .is(200);

        assertThat(user.set("'timeZone': null, 'accessToken': null").body()).isEqualTo(json("""
                {'userId': '%s', 'permissions': ['alexa::profile:name:read'], 'timeZone': null, 'locale': 'en-GB', 'distanceUnits': null,
                 'temperatureUnit': null, 'householdId': 'h', 'profile': null, 'accountLinked': false, 'tester': false}""".formatted(user.id())));
    }

    @Test
    void erasureLeavesNoTraceAndVoidsTheUsersTokens() {
        leaveMarks();
        TestHttpClient oldToken = user.asSkill();
        assertThat(user.export().text())
                .contains("\"givenName\":\"" + mark, "\"kept\":\"" + mark, "\"open\":\"" + mark);

        partner.delete(user.path()).is(204);

        oldToken.put("/v1/userdata", "{'back': true}").isProblem(401, "erased");
        assertThat(Platform.everythingStored()).doesNotContain(mark, user.id());
        skill.answers(StubSkill::count);
        user.withIdempotencyKey("k").say("count").says("Turn 1");
        user.asSkill().get("/v1/userdata").is(200);
    }

    @Test
    void preferencesStayWhileAnotherSkillKnowsTheUser() {
        leaveMarks();
        User withSibling = sibling.user(user.id());
        withSibling.launch();

        partner.delete(user.path()).is(204);
        assertThat(withSibling.export().at("/profile/givenName")).isEqualTo(mark);

        partner.delete(withSibling.path()).is(204);
        assertThat(Platform.everythingStored()).doesNotContain(mark);
    }

    @Test
    void removingASkillErasesItsUsersAndFreesItsId() {
        leaveMarks();
        sibling.user("stays").set("'timeZone': 'Asia/Tokyo'");
        TestHttpClient oldToken = user.asSkill();

        partner.delete(skill.path()).is(204);

        await().atMost(Timeouts.CONDITION)
                .until(() -> !Platform.everythingStored().contains(mark));
        assertThat(sibling.user("stays").export().at("/timeZone")).isEqualTo("Asia/Tokyo");
        assertThat(Platform.newPartner()
                        .send("PUT", skill.path(), Zips.of(RepositoryFiles.fixture("counter")))
                        .at("/version"))
                .isEqualTo("1");
        oldToken.get("/v1/userdata").is(401);
    }

    private void leaveMarks() {
        skill.answers(call -> {
            call.platform().put("/v1/userdata", "{'kept': '" + mark + "'}").is(204);
            return Answer.saying(mark).withAttributes("'open': '" + mark + "'");
        });
        user.set("'profile': {'givenName': '" + mark + "'}").is(200);
        user.withIdempotencyKey("k").say("count").says(mark);
    }
}

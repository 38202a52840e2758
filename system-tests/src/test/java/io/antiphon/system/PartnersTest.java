package io.antiphon.system;

import static io.antiphon.system.support.Platform.ANYONE;
import static io.antiphon.system.support.Platform.OPERATOR;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.system.support.Platform;
import io.antiphon.system.support.RepositoryFiles;
import io.antiphon.system.support.StubSkill;
import io.antiphon.system.support.User;
import io.antiphon.testing.TestIds;
import io.antiphon.testing.http.TestHttpClient;
import io.antiphon.testing.http.Zips;
import java.util.List;
import org.junit.jupiter.api.Test;

class PartnersTest {

    private final String id = TestIds.unique("partner");
    private final String firstKey = OPERATOR.with("Idempotency-Key", "k")
            .post("/v1/partners", "{'partnerId': '" + id + "'}")
            .is(201)
            .at("/apiKey");
    private final TestHttpClient partner = ANYONE.withKey(firstKey);

    @Test
    void anotherPartnersSkillIsUnknownAndItsIdIsTaken() {
        try (var theirs = new StubSkill(OPERATOR)) {
            var user = new User(partner, theirs.id(), "u");

            assertThat(List.of(
                            user.launch(),
                            user.set(""),
                            partner.get(user.path()),
                            partner.delete(user.path()),
                            partner.post(user.path() + "/tokens", "{}"),
                            partner.get(theirs.path()),
                            partner.delete(theirs.path()),
                            partner.post(theirs.path() + "/secret", "{}"),
                            partner.delete(theirs.path() + "/channels/alexa")))
                    .allSatisfy(response -> response.isProblem(404, "There is no skill"));
            partner.send("PUT", theirs.path(), Zips.of(RepositoryFiles.fixture("counter")))
                    .isProblem(409, "Another partner");
            assertThat(partner.get("/v1/skills").body().get("skills")).isEmpty();
            assertThat(theirs.calls()).isEmpty();
        }
    }

    @Test
    void noSecretIsStoredInTheClear() {
        try (var skill = new StubSkill(partner)) {
            User user = skill.newUser().withIdempotencyKey("stored");
            user.set("'accessToken': 'token-of-the-linked-account'").is(200);
            String token = user.api().post(user.path() + "/tokens", "{}").at("/accessToken");

            assertThat(Platform.everythingStored())
                    .contains(id, user.id())
                    .doesNotContain(
                            firstKey,
                            Platform.ADMIN_KEY,
                            skill.published().at("/clientSecret"),
                            token,
                            "token-of-the-linked-account");
        }
    }
}

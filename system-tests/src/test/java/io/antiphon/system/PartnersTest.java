package io.antiphon.system;

import static io.antiphon.system.support.Platform.ANYONE;
import static io.antiphon.system.support.Platform.OPERATOR;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.embedded.FreePorts;
import io.antiphon.system.support.Checkout;
import io.antiphon.system.support.Platform;
import io.antiphon.system.support.StubSkill;
import io.antiphon.system.support.User;
import io.antiphon.testing.BackgroundThreads;
import io.antiphon.testing.SettableClock;
import io.antiphon.testing.http.Api;
import io.antiphon.testing.http.Response;
import io.antiphon.testing.http.Zips;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class PartnersTest {

    private final String id = Platform.unique("partner");
    private final String keys = "/v1/partners/" + id + "/keys";
    private final String firstKey = OPERATOR.with("Idempotency-Key", "k")
            .post("/v1/partners", "{'partnerId': '" + id + "'}")
            .is(201)
            .at("/apiKey");
    private final Api partner = ANYONE.withKey(firstKey);

    @Test
    void repeatedCreationGivesTheSameKeyAndASecondOneIsRefused() {
        assertThat(OPERATOR.with("Idempotency-Key", "k")
                        .post("/v1/partners", "{'partnerId': '" + id + "'}")
                        .at("/apiKey"))
                .isEqualTo(firstKey);
        OPERATOR.post("/v1/partners", "{'partnerId': '" + id + "'}").isProblem(409, "already a partner");
    }

    @Test
    void keysAreCreatedRotatedAndRevokedOneByOne() {
        Api backend = ANYONE.withKey(
                partner.post(keys, "{'keyId': 'backend'}").is(201).at("/apiKey"));
        backend.get("/v1/skills").is(200);

        Api rotated = ANYONE.withKey(
                partner.post(keys + "/backend/rotate", "{}").is(200).at("/apiKey"));
        backend.get("/v1/skills").isProblem(401, "rotated or revoked");
        assertThat(rotated.get(keys).body().findValuesAsString("keyId")).containsExactly("backend", "first");

        partner.delete(keys + "/backend").is(204);
        rotated.get("/v1/skills").is(401);
        partner.delete(keys + "/backend").isProblem(404, "no key 'backend'");
    }

    @Test
    void anotherGatewayFollowsRevocationWithinFiveSecondsAndEndsAnOverlap() {
        var clock = new SettableClock();
        int port = FreePorts.next();
        try (var gateway = Platform.anotherGateway(port, clock)) {
            Api elsewhere = Api.at("http://127.0.0.1:" + port);
            String doomed = partner.post(keys, "{'keyId': 'doomed'}").at("/apiKey");
            elsewhere.withKey(doomed).get(keys).is(200);
            partner.delete(keys + "/doomed").is(204);
            String next =
                    partner.post(keys + "/first/rotate", "{'overlap': 'PT1H'}").at("/apiKey");

            clock.advance(Duration.ofSeconds(5));
            elsewhere.withKey(doomed).get(keys).is(401);
            elsewhere.withKey(firstKey).get(keys).is(200);

            clock.advance(Duration.ofHours(1));
            elsewhere.withKey(firstKey).get(keys).is(401);
            elsewhere.withKey(next).get(keys).is(200);
        }
    }

    @Test
    void partnerOverItsRateIsRefusedAndOthersAreNot() {
        int port = FreePorts.next();
        try (var gateway = Platform.anotherGateway(port, Clock.systemUTC(), "antiphon.limits.requests-per-second=1")) {
            Api limited = Api.at("http://127.0.0.1:" + port);

            List<Response> burst =
                    BackgroundThreads.all(50, i -> limited.withKey(firstKey).get(keys));

            assertThat(burst)
                    .anySatisfy(response -> response.is(200))
                    .anySatisfy(response -> response.isProblem(429, "requests-per-second"));
            limited.withKey(Platform.ADMIN_KEY).get(keys).is(200);
        }
    }

    @Test
    void partnerCannotManageOthers() {
        partner.post("/v1/partners", "{'partnerId': 'mine'}").isProblem(403, "operator's key");
        partner.get("/v1/partners").is(403);
        partner.post("/v1/partners/default/keys", "{}").is(403);
        Platform.newPartner().post(keys + "/first/rotate", "{}").is(403);
        partner.post("/v1/dev/clock", "{'advance': 'PT1S'}").is(403);
    }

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
            partner.send("PUT", theirs.path(), Zips.of(Checkout.fixture("counter")))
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

    @Test
    void idThatWouldShareAnothersEnvironmentVariablesIsRefused() {
        OPERATOR.post("/v1/partners", "{'partnerId': '" + id.replace("partner-", "Partner.") + "'}")
                .isProblem(409, "already a partner '" + id + "'");
    }
}

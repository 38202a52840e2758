package io.antiphon.gateway.partner;

import static io.antiphon.gateway.support.TestGateway.ANYONE;
import static io.antiphon.gateway.support.TestGateway.GATEWAY;
import static io.antiphon.gateway.support.TestGateway.OPERATOR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.antiphon.gateway.support.TestGateway;
import io.antiphon.messages.ServiceException;
import io.antiphon.testing.SettableClock;
import io.antiphon.testing.TestIds;
import io.antiphon.testing.http.TestHttpClient;
import io.antiphon.testing.service.ServiceHarness;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Tests how partners and their API keys are managed. */
class PartnerControllerTest {

    private final String id = TestIds.unique("partner");
    private final String keys = "/v1/partners/" + id + "/keys";
    private final String firstKey = OPERATOR.with("Idempotency-Key", "k")
            .post("/v1/partners", "{'partnerId': '" + id + "'}")
            .is(201)
            .at("/apiKey");
    private final TestHttpClient partner = ANYONE.withKey(firstKey);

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
        TestHttpClient backend = ANYONE.withKey(
                partner.post(keys, "{'keyId': 'backend'}").is(201).at("/apiKey"));
        backend.get("/v1/skills").is(200);

        TestHttpClient rotated = ANYONE.withKey(
                partner.post(keys + "/backend/rotate", "{}").is(200).at("/apiKey"));
        backend.get("/v1/skills").isProblem(401, "rotated or revoked");
        assertThat(rotated.get(keys).body().findValuesAsString("keyId")).containsExactly("backend", "first");

        partner.delete(keys + "/backend").is(204);
        rotated.get("/v1/skills").is(401);
        partner.delete(keys + "/backend").isProblem(404, "no key 'backend'");
    }

    @Test
    void partnerCannotManageOthers() {
        partner.post("/v1/partners", "{'partnerId': 'mine'}").isProblem(403, "operator's key");
        partner.get("/v1/partners").is(403);
        partner.post("/v1/partners/default/keys", "{}").is(403);
        TestGateway.newPartner(TestIds.unique("partner"))
                .post(keys + "/first/rotate", "{}")
                .is(403);
        partner.post("/v1/dev/clock", "{'advance': 'PT1S'}").is(403);
    }

    @Test
    void idThatWouldShareAnothersEnvironmentVariablesIsRefused() {
        OPERATOR.post("/v1/partners", "{'partnerId': '" + id.replace("partner-", "Partner.") + "'}")
                .isProblem(409, "already a partner '" + id + "'");
    }

    @Test
    void anotherInstanceFollowsRevocationWithinFiveSecondsAndEndsAnOverlap() {
        var clock = new SettableClock();
        var elsewhere = new ApiKeyAuthenticator(
                GATEWAY.bean(ApiKeyRepository.class), clock, ServiceHarness.ADMIN_KEY, List.of(), false);
        String revoked = partner.post(keys, "{'keyId': 'revoked'}").at("/apiKey");
        assertThat(elsewhere.authenticate(revoked).partnerId()).isEqualTo(id);

        partner.delete(keys + "/revoked").is(204);
        String next =
                partner.post(keys + "/first/rotate", "{'overlap': 'PT1H'}").at("/apiKey");
        clock.advance(Duration.ofSeconds(5));
        assertRejected(elsewhere, revoked);
        assertThat(elsewhere.authenticate(firstKey).partnerId()).isEqualTo(id);

        clock.advance(Duration.ofHours(1));
        assertRejected(elsewhere, firstKey);
        assertThat(elsewhere.authenticate(next).partnerId()).isEqualTo(id);
    }

    private static void assertRejected(ApiKeyAuthenticator authenticator, String key) {
        assertThatThrownBy(() -> authenticator.authenticate(key))
                .isInstanceOfSatisfying(
                        ServiceException.class,
                        error -> assertThat(error.status()).isEqualTo(401));
    }
}

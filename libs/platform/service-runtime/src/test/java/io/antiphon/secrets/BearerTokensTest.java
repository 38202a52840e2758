package io.antiphon.secrets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.antiphon.messages.TokenGrant;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class BearerTokensTest {

    private static final Instant NOW = Instant.parse("2030-01-01T00:00:00.123456Z");
    private static final TokenGrant USER = new TokenGrant.ForUser("p", "s", "u", true, UUID.randomUUID(), true, NOW);

    @Test
    void verifyingATokenReturnsItsGrant() throws Exception {
        for (TokenGrant grant : List.of(
                USER,
                new TokenGrant.ForUser("p", "s", "u", false, NOW),
                new TokenGrant.ForSkill("p", "s", "scope", NOW),
                new TokenGrant.ForChat("p", "s", "u", NOW))) {
            assertThat(at(NOW).verify(at(NOW).issue(grant))).isEqualTo(grant);
        }
    }

    @Test
    void tokenExpiresAfterAnHour() throws Exception {
        String token = at(NOW).issue(USER);

        assertThat(at(NOW.plusSeconds(3599)).verify(token)).isEqualTo(USER);
        assertThatThrownBy(() -> at(NOW.plusSeconds(3600)).verify(token)).hasMessageContaining("expired");
    }

    @Test
    void foreignUnsignedAndMalformedTokensAreRejected() {
        String foreign = new BearerTokens(new PlatformSecret("b".repeat(32), List.of()), Clock.systemUTC()).issue(USER);
        String unsigned = Base64.getUrlEncoder().encodeToString("{\"alg\":\"none\"}".getBytes(UTF_8)) + "."
                + foreign.split("\\.", -1)[1] + ".";

        for (String token : List.of(foreign, unsigned, "", "a.b.c")) {
            assertThatThrownBy(() -> at(NOW).verify(token)).hasMessageContaining("not issued by this platform");
        }
    }

    private static BearerTokens at(Instant now) {
        return new BearerTokens(new PlatformSecret("a".repeat(32), List.of()), Clock.fixed(now, ZoneOffset.UTC));
    }
}

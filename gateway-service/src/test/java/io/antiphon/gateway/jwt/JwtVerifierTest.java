package io.antiphon.gateway.jwt;

import static io.antiphon.testing.http.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.messages.ServiceException;
import io.antiphon.testing.SettableClock;
import io.antiphon.testing.channel.FakeKeyServer;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ObjectNode;

/** Tests how a platform's signing keys are cached and refreshed. */
class JwtVerifierTest {

    private static final String ISSUER = "https://accounts.google.com";

    private final SettableClock clock = new SettableClock();
    private final FakeKeyServer keys = new FakeKeyServer();
    private final JwtVerifier verifier = new JwtVerifier(Set.of(ISSUER), URI.create(keys.url()), clock);

    @AfterEach
    void stop() throws IOException {
        verifier.close();
        keys.close();
    }

    @Test
    void keysAreCachedFollowARotationAndOutlastAnOutage() {
        String old = token();
        String ofAnUnknownKey = FakeKeyServer.sign(FakeKeyServer.keyWithNewId(), claims());
        assertThat(Stream.of(old, old, ofAnUnknownKey).map(this::status)).containsExactly(200, 200, 401);
        assertThat(keys.fetches()).isOne();

        keys.rotate();
        clock.advance(Duration.ofMinutes(1));
        assertThat(Stream.of(token(), old).map(this::status)).containsExactly(200, 401);

        keys.goDown();
        clock.advance(Duration.ofDays(2));
        assertThat(status(token())).isEqualTo(200);
        clock.advance(Duration.ofDays(2));
        assertThat(status(token())).isEqualTo(503);
    }

    @Test
    void withdrawnKeyStopsWorkingAfterADay() {
        String old = token();
        assertThat(status(old)).isEqualTo(200);

        keys.rotate();
        clock.advance(Duration.ofHours(25));

        assertThat(status(old)).isEqualTo(401);
    }

    @Test
    void withdrawnKeyStopsWorkingSoonAfterAFailedRefresh() {
        String old = token();
        assertThat(status(old)).isEqualTo(200);
        keys.goDown();
        clock.advance(Duration.ofHours(25));
        assertThat(status(old)).isEqualTo(200);

        keys.rotate();
        keys.recover();
        clock.advance(Duration.ofMinutes(1));

        assertThat(status(old)).isEqualTo(401);
    }

    @Test
    void keysAreNeverUsedForMoreThanThreeDaysOfAnOutage() {
        assertThat(status(token())).isEqualTo(200);
        keys.goDown();

        clock.advance(Duration.ofHours(71));
        assertThat(status(token())).isEqualTo(200);
        clock.advance(Duration.ofHours(2));
        assertThat(status(token())).isEqualTo(503);
    }

    @Test
    void madeUpKeyIdsDuringAnOutageDoNotCauseADownloadEach() {
        String ofAnUnknownKey = FakeKeyServer.sign(FakeKeyServer.keyWithNewId(), claims());
        assertThat(status(token())).isEqualTo(200);
        keys.goDown();
        clock.advance(Duration.ofMinutes(1));

        assertThat(Collections.nCopies(10, ofAnUnknownKey).stream().map(this::status))
                .containsOnly(401);
        assertThat(keys.fetches())
                .as("the first download, and the two that Nimbus allows in one interval")
                .isEqualTo(3);
        assertThat(status(token())).isEqualTo(200);
    }

    private ObjectNode claims() {
        return object("{'iss': '%s', 'aud': 'tea', 'exp': 9000000000}".formatted(ISSUER));
    }

    private String token() {
        return keys.sign(claims());
    }

    /** Returns the HTTP status that a request with the token would get. */
    private int status(String token) {
        try {
            verifier.verify(Optional.of(token), "tea");
            return 200;
        } catch (ServiceException error) {
            return error.status();
        }
    }
}

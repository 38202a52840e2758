package io.antiphon.gateway.google;

import com.nimbusds.jwt.JWTClaimsSet;
import io.antiphon.gateway.jwt.JwtVerifier;
import io.antiphon.gateway.jwt.TokenVerificationStep;
import java.io.IOException;
import java.time.Clock;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.springframework.stereotype.Component;

/**
 * Verifies Google's ID tokens. Anyone with a service account can get a token for any audience, so the account that the
 * token was issued to is also checked.
 */
@Component
public class GoogleIdTokenVerifier implements AutoCloseable {

    private final JwtVerifier google;

    GoogleIdTokenVerifier(GoogleProperties properties, Clock clock) {
        this.google =
                new JwtVerifier(Set.of("https://accounts.google.com", "accounts.google.com"), properties.keys(), clock);
    }

    void verifyAccount(Optional<String> token, String audience, String email) {
        JWTClaimsSet claims = google.verify(token, audience).claims();
        if (!email.equals(claims.getClaim("email")) || !Objects.equals(claims.getClaim("email_verified"), true)) {
            throw TokenVerificationStep.CALLER.failed(
                    "The token was not issued to the account in the skill's settings.");
        }
    }

    /** The Assistant's own tokens name no account, so a token that names an account is rejected. */
    public void verifyAssistant(Optional<String> token, String projectId) {
        JWTClaimsSet claims = google.verify(token, projectId).claims();
        if (claims.getClaim("azp") != null || claims.getClaim("email") != null) {
            throw TokenVerificationStep.CALLER.failed("The token was issued to an account, and not to the Assistant.");
        }
    }

    @Override
    public void close() throws IOException {
        google.close();
    }
}

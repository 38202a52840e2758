package io.antiphon.gateway.jwt;

import io.antiphon.messaging.Refusal;
import java.util.Locale;
import java.util.Map;

/** The steps of verifying a token or a secret. A refusal names the one that failed. */
public enum Check {
    CREDENTIALS,
    SIGNATURE,
    ISSUER,
    AUDIENCE,
    EXPIRY,
    CALLER,
    ENDORSEMENT,
    SERVICE_URL;

    public Refusal failed(String why) {
        String check = name().toLowerCase(Locale.ROOT).replace('_', '-');
        return new Refusal(
                401, "VERIFICATION_FAILED", "The %s check failed: %s".formatted(check, why), Map.of("check", check));
    }
}

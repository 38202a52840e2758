package io.antiphon.gateway.jwt;

import io.antiphon.gateway.web.Problems;
import io.antiphon.messages.Refusal;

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
        return Problems.verificationFailed(401, this, why);
    }
}

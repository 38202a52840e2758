package io.antiphon.gateway.jwt;

import io.antiphon.gateway.web.ProblemExceptionHandler;
import io.antiphon.messages.ServiceException;

/** The steps of verifying a token or a secret. The error response names the step that failed. */
public enum TokenVerificationStep {
    CREDENTIALS,
    SIGNATURE,
    ISSUER,
    AUDIENCE,
    EXPIRY,
    CALLER,
    ENDORSEMENT,
    SERVICE_URL;

    public ServiceException failed(String why) {
        return ProblemExceptionHandler.verificationFailed(401, this, why);
    }
}

package io.antiphon.gateway.channel.alexa;

import io.antiphon.gateway.web.ProblemExceptionHandler;
import io.antiphon.messages.ServiceException;

/** The steps of verifying an Alexa request. The error response names the step that failed. */
enum AlexaVerificationStep {
    SIGNATURE_HEADERS,
    CERTIFICATE_URL,
    CERTIFICATE_DOWNLOAD,
    CERTIFICATE_DATES,
    CERTIFICATE_NAME,
    CERTIFICATE_CHAIN,
    SIGNATURE,
    TIMESTAMP,
    APPLICATION_ID;

    ServiceException failed(String why) {
        return ProblemExceptionHandler.verificationFailed(400, this, why);
    }
}

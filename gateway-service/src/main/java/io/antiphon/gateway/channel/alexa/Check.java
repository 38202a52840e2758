package io.antiphon.gateway.channel.alexa;

import io.antiphon.gateway.web.Problems;
import io.antiphon.messages.Refusal;

/** The steps of verification. A refusal names the one that failed. */
enum Check {
    SIGNATURE_HEADERS,
    CERTIFICATE_URL,
    CERTIFICATE_DOWNLOAD,
    CERTIFICATE_DATES,
    CERTIFICATE_NAME,
    CERTIFICATE_CHAIN,
    SIGNATURE,
    TIMESTAMP,
    APPLICATION_ID;

    Refusal failed(String why) {
        return Problems.verificationFailed(400, this, why);
    }
}

package io.antiphon.gateway.channel.alexa;

import io.antiphon.alexa.AlexaChannelSettings;
import io.antiphon.alexa.AlexaFormatException;
import io.antiphon.alexa.AlexaRequest;
import io.antiphon.gateway.channel.ChannelWebhookRequest;
import java.security.GeneralSecurityException;
import java.security.Signature;
import java.security.cert.X509Certificate;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Verifies a request's signature, timestamp and application id, as Amazon requires. No check can be turned off. */
@Component
class AlexaRequestVerifier {

    private static final Duration TIMESTAMP_TOLERANCE = Duration.ofSeconds(150);

    /** Alexa retries these events for an hour and keeps their original timestamp. */
    private static final Pattern RETRIED_EVENTS = Pattern.compile(
            "AlexaSkillEvent\\.Skill(Enabled|Disabled|PermissionChanged|PermissionAccepted|AccountLinked)");

    private static final Duration RETRIED_FOR = Duration.ofHours(1);

    private final SigningCertificateCache certificates;
    private final Clock clock;

    AlexaRequestVerifier(SigningCertificateCache certificates, Clock clock) {
        this.certificates = certificates;
        this.clock = clock;
    }

    void verify(ChannelWebhookRequest call, @Nullable AlexaChannelSettings settings) {
        String signature = requiredHeader(call, "Signature-256");
        checkSignature(call.body(), signature, certificates.get(requiredHeader(call, "SignatureCertChainUrl")));
        var request = new AlexaRequest(call.json());
        checkTimestamp(request);
        checkApplicationId(request, settings);
    }

    private static String requiredHeader(ChannelWebhookRequest call, String name) {
        return call.header(name)
                .orElseThrow(() -> AlexaVerificationStep.SIGNATURE_HEADERS.failed(
                        "There is no " + name + " header. To simulate a request, send the owner's X-Api-Key instead."));
    }

    private static void checkSignature(byte[] body, String signature, X509Certificate certificate) {
        try {
            Signature verifier = Signature.getInstance("SHA256withRSA");
            verifier.initVerify(certificate.getPublicKey());
            verifier.update(body);
            if (!verifier.verify(Base64.getDecoder().decode(signature))) {
                throw AlexaVerificationStep.SIGNATURE.failed("Signature-256 does not match the body.");
            }
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw AlexaVerificationStep.SIGNATURE.failed("Signature-256 is not an RSA signature in base64.");
        }
    }

    private void checkTimestamp(AlexaRequest request) {
        Instant timestamp;
        try {
            timestamp = request.timestamp();
        } catch (AlexaFormatException e) {
            throw AlexaVerificationStep.TIMESTAMP.failed(e.getMessage());
        }
        Instant now = clock.instant();
        Duration oldest = RETRIED_EVENTS.matcher(request.type().name()).matches() ? RETRIED_FOR : TIMESTAMP_TOLERANCE;
        if (timestamp.isBefore(now.minus(oldest)) || timestamp.isAfter(now.plus(TIMESTAMP_TOLERANCE))) {
            throw AlexaVerificationStep.TIMESTAMP.failed("The request's timestamp is %s, but the current time is %s."
                    .formatted(timestamp, now.truncatedTo(ChronoUnit.SECONDS)));
        }
    }

    private static void checkApplicationId(AlexaRequest request, @Nullable AlexaChannelSettings settings) {
        if (settings == null) {
            throw AlexaVerificationStep.APPLICATION_ID.failed(
                    "The skill has no application ids. Its owner sets them with a PUT to this route.");
        }
        Set<String> ids = request.applicationIds();
        if (ids.isEmpty() || !settings.applicationIds().containsAll(ids)) {
            throw AlexaVerificationStep.APPLICATION_ID.failed(
                    "The request is for " + ids + ", which is not among the skill's application ids.");
        }
    }
}

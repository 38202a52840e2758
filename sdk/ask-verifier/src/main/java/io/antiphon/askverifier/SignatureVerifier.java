package io.antiphon.askverifier;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.askverifier.SignatureRefusedException.Reason;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Clock;
import java.util.List;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/**
 * Verifies that Antiphon signed a request body within 150 seconds of the current time. It is thread-safe.
 *
 * <pre>{@code
 * SignatureVerifier verifier = new SignatureVerifier(List.of(clientSecret), Clock.systemUTC());
 * verifier.verify(request.getHeader(SignatureVerifier.HEADER), body);
 * }</pre>
 */
public final class SignatureVerifier {

    /** The HTTP header that carries the signature. */
    public static final String HEADER = "Antiphon-Signature";

    private static final String ALGORITHM = "HmacSHA256";
    private static final long TOLERANCE_SECONDS = 150;

    private final List<SecretKeySpec> keys;
    private final Clock clock;

    /**
     * Creates a verifier that accepts a signature made with any of the secrets, so that you can rotate a secret without
     * downtime.
     *
     * @throws IllegalArgumentException if there is no secret, or one is blank
     */
    public SignatureVerifier(List<String> secrets, Clock clock) {
        if (secrets.isEmpty() || secrets.stream().anyMatch(secret -> secret == null || secret.isBlank())) {
            throw new IllegalArgumentException(
                    "A secret is missing. Pass the clientSecret that the platform gave for this skill.");
        }
        this.keys = secrets.stream()
                .map(secret -> new SecretKeySpec(secret.getBytes(UTF_8), ALGORITHM))
                .toList();
        this.clock = clock;
    }

    /**
     * Returns normally only if Antiphon signed the request recently.
     *
     * @param header the value of {@link #HEADER}, or null if the request has none
     * @param body the body as it arrived, before any parsing
     * @throws SignatureRefusedException naming the check that failed
     */
    public void verify(@Nullable String header, byte[] body) {
        SignatureHeader given = SignatureHeader.parse(header);
        if (!matches(given, body)) {
            throw new SignatureRefusedException(
                    Reason.MISMATCH,
                    "The signature does not match the body. Check that this host has the skill's current client secret.");
        }
        long skew = Math.abs(clock.instant().getEpochSecond() - Long.parseLong(given.time()));
        if (skew > TOLERANCE_SECONDS) {
            throw new SignatureRefusedException(
                    Reason.STALE,
                    "The signature's timestamp is %d s from this host's clock; the limit is %d s. Check both clocks."
                            .formatted(skew, TOLERANCE_SECONDS));
        }
    }

    /** Compares every key with every signature, each in constant time. */
    private boolean matches(SignatureHeader given, byte[] body) {
        boolean matches = false;
        for (SecretKeySpec key : keys) {
            byte[] expected = sign(key, given.time(), body);
            for (byte[] signature : given.signatures()) {
                matches |= MessageDigest.isEqual(expected, signature);
            }
        }
        return matches;
    }

    private static byte[] sign(SecretKeySpec key, String time, byte[] body) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(key);
            mac.update((time + ".").getBytes(UTF_8));
            return mac.doFinal(body);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java runtime cannot compute " + ALGORITHM, e);
        }
    }
}

package io.antiphon.gateway.jwt;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.io.IOException;
import java.net.URI;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Verifies the JSON Web Tokens that one platform signs with RS256. An error names the check that failed. */
public final class JwtVerifier implements AutoCloseable {

    private static final Duration CLOCK_SKEW = Duration.ofMinutes(5);

    private final Set<String> issuers;
    private final SigningKeySource keys;
    private final Clock clock;

    /** The claims of a valid token, and the endorsements of the key that signed it. */
    public record VerifiedToken(JWTClaimsSet claims, List<String> endorsements) {}

    /**
     * Creates a verifier that downloads the keys when it first needs them.
     *
     * @param issuers the accepted values of the {@code iss} claim
     * @param keysUrl the URL of the platform's key set, or of OpenID metadata that names the key set
     */
    public JwtVerifier(Set<String> issuers, URI keysUrl, Clock clock) {
        this.issuers = issuers;
        this.keys = new SigningKeySource(keysUrl, clock);
        this.clock = clock;
    }

    public VerifiedToken verify(Optional<String> token, String audience) {
        try {
            SignedJWT signed = SignedJWT.parse(token.orElseThrow(() -> TokenVerificationStep.CREDENTIALS.failed(
                    "There is no token. To simulate a request, send the owner's X-Api-Key instead.")));
            JWTClaimsSet claims = signed.getJWTClaimsSet();
            if (claims.getIssuer() == null || !issuers.contains(claims.getIssuer())) {
                throw TokenVerificationStep.ISSUER.failed(
                        "The token is not from " + String.join(" or ", new TreeSet<>(issuers)) + ".");
            }
            SigningKeySource.SigningKey key = verifySignature(signed);
            checkTimes(claims);
            if (!claims.getAudience().contains(audience)) {
                throw TokenVerificationStep.AUDIENCE.failed("The token is for " + claims.getAudience()
                        + ", which is not the audience in the skill's settings.");
            }
            return new VerifiedToken(claims, key.endorsements());
        } catch (ParseException | JOSEException e) {
            throw TokenVerificationStep.SIGNATURE.failed("The token is not a JWT that an RSA key has signed.");
        }
    }

    @Override
    public void close() throws IOException {
        keys.close();
    }

    private SigningKeySource.SigningKey verifySignature(SignedJWT signed) throws ParseException, JOSEException {
        if (!JWSAlgorithm.RS256.equals(signed.getHeader().getAlgorithm())) {
            throw TokenVerificationStep.SIGNATURE.failed("The token must be signed with RS256.");
        }
        SigningKeySource.SigningKey key = keys.find(
                        String.valueOf(signed.getHeader().getKeyID()))
                .orElseThrow(() -> TokenVerificationStep.SIGNATURE.failed(
                        "The token's key is not one of the platform's published keys."));
        if (!signed.verify(new RSASSAVerifier(key.key()))) {
            throw TokenVerificationStep.SIGNATURE.failed("The token's signature does not match.");
        }
        return key;
    }

    private void checkTimes(JWTClaimsSet claims) {
        Instant now = clock.instant();
        if (claims.getExpirationTime() == null
                || now.isAfter(claims.getExpirationTime().toInstant().plus(CLOCK_SKEW))) {
            throw TokenVerificationStep.EXPIRY.failed("The token has expired, or has no expiry.");
        }
        if (claims.getNotBeforeTime() != null
                && now.isBefore(claims.getNotBeforeTime().toInstant().minus(CLOCK_SKEW))) {
            throw TokenVerificationStep.EXPIRY.failed("The token is not valid yet.");
        }
    }
}

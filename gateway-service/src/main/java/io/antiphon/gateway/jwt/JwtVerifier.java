package io.antiphon.gateway.jwt;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.util.Base64URL;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import tools.jackson.databind.JsonNode;

/**
 * Verifies the JSON Web Tokens that one platform signs with RS256.
 *
 * @param issuers the accepted values of the {@code iss} claim
 */
public record JwtVerifier(Set<String> issuers, PublishedKeys keys, Clock clock) {

    private static final Duration CLOCK_SKEW = Duration.ofMinutes(5);

    /** The claims of a valid token, and the key that signed it. */
    public record VerifiedToken(JWTClaimsSet claims, JsonNode key) {}

    public VerifiedToken verify(Optional<String> token, String audience) {
        try {
            SignedJWT signed = SignedJWT.parse(token.orElseThrow(() -> TokenVerificationStep.CREDENTIALS.failed(
                    "There is no token. To simulate a request, send the owner's X-Api-Key instead.")));
            JWTClaimsSet claims = signed.getJWTClaimsSet();
            if (claims.getIssuer() == null || !issuers.contains(claims.getIssuer())) {
                throw TokenVerificationStep.ISSUER.failed(
                        "The token is not from " + String.join(" or ", new TreeSet<>(issuers)) + ".");
            }
            JsonNode key = signingKey(signed);
            checkTimes(claims);
            if (!claims.getAudience().contains(audience)) {
                throw TokenVerificationStep.AUDIENCE.failed("The token is for " + claims.getAudience()
                        + ", which is not the audience in the skill's settings.");
            }
            return new VerifiedToken(claims, key);
        } catch (ParseException | JOSEException e) {
            throw TokenVerificationStep.SIGNATURE.failed("The token is not a JWT that an RSA key has signed.");
        }
    }

    private JsonNode signingKey(SignedJWT signed) throws ParseException, JOSEException {
        if (!JWSAlgorithm.RS256.equals(signed.getHeader().getAlgorithm())) {
            throw TokenVerificationStep.SIGNATURE.failed("The token must be signed with RS256.");
        }
        JsonNode key = keys.find(String.valueOf(signed.getHeader().getKeyID()))
                .orElseThrow(
                        () -> TokenVerificationStep.SIGNATURE.failed("The token's key is not one of the platform's published keys."));
        var rsa = new RSAKey.Builder(
                        new Base64URL(key.path("n").asString("")),
                        new Base64URL(key.path("e").asString("")))
                .build();
        if (!signed.verify(new RSASSAVerifier(rsa))) {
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

package io.antiphon.secrets;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.crypto.MACVerifier;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import io.antiphon.messages.TokenGrant;
import java.text.ParseException;
import java.time.Clock;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import java.util.UUID;

/** Issues and verifies bearer tokens. The tokens are signed JWTs, so verifying one needs no database lookup. */
public final class BearerTokens {

    private static final JWSHeader HEADER = new JWSHeader(JWSAlgorithm.HS256);

    private final List<byte[]> keys;
    private final Clock clock;

    /** Thrown for an expired or forged token. The message is meant for the client that sent the token. */
    public static final class InvalidTokenException extends Exception {
        private final boolean expired;

        InvalidTokenException(String message, boolean expired) {
            super(message, null, false, false);
            this.expired = expired;
        }

        public boolean isExpired() {
            return expired;
        }
    }

    public BearerTokens(PlatformSecret secret, Clock clock) {
        this.keys = secret.keysFor("tokens");
        this.clock = clock;
    }

    public String issue(TokenGrant grant) {
        var claims = new JWTClaimsSet.Builder()
                .claim("partner", grant.partnerId())
                .claim("skill", grant.skillId())
                // The standard "iat" claim has whole seconds, which cannot tell whether a token is older than an
                // erasure.
                .claim("issued", grant.issuedAt().toString())
                .expirationTime(Date.from(grant.issuedAt().plus(grant.lifetime())));
        switch (grant) {
            case TokenGrant.ForUser user ->
                claims.subject(user.userId())
                        .claim("inSession", user.inSession())
                        .claim("turn", Objects.toString(user.turn(), null))
                        .claim("watched", user.watched() ? true : null);
            case TokenGrant.ForChat chat -> claims.claim("chatsAs", chat.userId());
            case TokenGrant.ForSkill skill -> claims.claim("scope", skill.scope());
        }
        try {
            var token = new SignedJWT(HEADER, claims.build());
            token.sign(new MACSigner(keys.getFirst()));
            return token.serialize();
        } catch (JOSEException e) {
            throw new IllegalStateException("Cannot sign a token", e);
        }
    }

    public TokenGrant verify(String token) throws InvalidTokenException {
        try {
            SignedJWT signed = SignedJWT.parse(token);
            if (!hasValidSignature(signed)) {
                throw invalidSignature();
            }
            JWTClaimsSet claims = signed.getJWTClaimsSet();
            Instant expiry = claims.getExpirationTime().toInstant();
            if (!clock.instant().isBefore(expiry)) {
                throw new InvalidTokenException("The token expired at " + expiry + ". Get a new one.", true);
            }
            return grant(claims);
        } catch (ParseException | JOSEException e) {
            throw invalidSignature();
        }
    }

    private boolean hasValidSignature(SignedJWT token) throws JOSEException {
        for (byte[] key : keys) {
            if (token.verify(new MACVerifier(key))) {
                return true;
            }
        }
        return false;
    }

    private static TokenGrant grant(JWTClaimsSet claims) throws ParseException {
        String partner = claims.getStringClaim("partner");
        String skill = claims.getStringClaim("skill");
        Instant issued = Instant.parse(claims.getStringClaim("issued"));
        String userId = claims.getStringClaim("chatsAs");
        if (userId != null) {
            return new TokenGrant.ForChat(partner, skill, userId, issued);
        }
        if (claims.getSubject() == null) {
            return new TokenGrant.ForSkill(partner, skill, claims.getStringClaim("scope"), issued);
        }
        String turn = claims.getStringClaim("turn");
        return new TokenGrant.ForUser(
                partner,
                skill,
                claims.getSubject(),
                claims.getBooleanClaim("inSession"),
                turn == null ? null : UUID.fromString(turn),
                claims.getClaim("watched") != null,
                issued);
    }

    private static InvalidTokenException invalidSignature() {
        return new InvalidTokenException("The token was not issued by this platform.", false);
    }
}

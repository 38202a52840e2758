package io.antiphon.gateway.auth;

import io.antiphon.gateway.partner.ApiCaller;
import io.antiphon.gateway.partner.ApiKeyAuthenticator;
import io.antiphon.gateway.web.ConcurrencyLimiter;
import io.antiphon.gateway.web.RequestIdentifierValidator;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.UserRef;
import io.antiphon.secrets.BearerTokens;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerMapping;

/** Authenticates a request by its API key or bearer token, and applies the partner's rate and concurrency limits. */
@Component
public class RequestAuthenticator {

    private static final String BEARER = "Bearer ";
    private static final String GRANT_ATTRIBUTE = TokenGrant.class.getName();

    private final ApiKeyAuthenticator keys;
    private final BearerTokens tokens;
    private final RateLimiter rates;
    private final ConcurrencyLimiter concurrencyLimiter;

    RequestAuthenticator(
            ApiKeyAuthenticator keys, BearerTokens tokens, RateLimiter rates, ConcurrencyLimiter concurrencyLimiter) {
        this.concurrencyLimiter = concurrencyLimiter;
        this.keys = keys;
        this.tokens = tokens;
        this.rates = rates;
    }

    /** Authenticates the API key, and returns the skill in the path as a skill of the key's partner. */
    public SkillRef authenticateSkill(HttpServletRequest request) {
        return new SkillRef(
                authenticateCaller(request).partnerId(),
                RequestIdentifierValidator.requireId("The skill's id", pathVariable(request, "skill")));
    }

    /**
     * Applies the partner's limits. Call this directly for a request that was authenticated in another way, such as by
     * a signature.
     */
    public void applyPartnerLimits(HttpServletRequest request, String partnerId) {
        rates.countRequest(partnerId);
        concurrencyLimiter.assignToPartner(request, partnerId);
    }

    UserRef authenticateUser(HttpServletRequest request) {
        return authenticateSkill(request).user(RequestIdentifierValidator.requireUserId(pathVariable(request, "user")));
    }

    ApiCaller authenticateCaller(HttpServletRequest request) {
        ApiCaller caller = keys.authenticate(request.getHeader(ApiKeyAuthenticator.HEADER));
        applyPartnerLimits(request, caller.partnerId());
        return caller;
    }

    public TokenGrant.ForUser authenticateUserToken(HttpServletRequest request) {
        return authenticateToken(request, TokenGrant.ForUser.class, "the request's apiAccessToken");
    }

    TokenGrant.ForSkill authenticateSkillToken(HttpServletRequest request) {
        return authenticateToken(request, TokenGrant.ForSkill.class, "the skill's own token, from /auth/o2/token,");
    }

    /**
     * Returns the request's grant if its token belongs to a turn that is being inspected. This method never rejects or
     * counts a request.
     */
    public Optional<TokenGrant.ForUser> findInspectedGrant(HttpServletRequest request) {
        try {
            String token = bearerToken(request);
            return token != null && verifyOnce(request, token) instanceof TokenGrant.ForUser grant && grant.watched()
                    ? Optional.of(grant)
                    : Optional.empty();
        } catch (BearerTokens.InvalidTokenException e) {
            return Optional.empty();
        }
    }

    private <G extends TokenGrant> G authenticateToken(HttpServletRequest request, Class<G> kind, String needed) {
        String advice = "Send " + needed + " in the header Authorization: Bearer.";
        String token = bearerToken(request);
        if (token == null) {
            throw new ServiceException(401, "MISSING_TOKEN", advice);
        }
        try {
            TokenGrant grant = verifyOnce(request, token);
            if (!kind.isInstance(grant)) {
                throw new ServiceException(403, "ACCESS_DENIED", "The token is of another kind. " + advice);
            }
            if (grant instanceof TokenGrant.ForUser user && user.turn() != null) {
                // Only the rate limit applies. The turn that makes this call already counts against the concurrency
                // limit, and would fail if the call were rejected.
                rates.countRequest(grant.partnerId());
            } else {
                applyPartnerLimits(request, grant.partnerId());
            }
            return kind.cast(grant);
        } catch (BearerTokens.InvalidTokenException e) {
            throw new ServiceException(
                    401, e.isExpired() ? "EXPIRED_TOKEN" : "INVALID_TOKEN", String.valueOf(e.getMessage()));
        }
    }

    private static @Nullable String pathVariable(HttpServletRequest request, String name) {
        return request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE) instanceof Map<?, ?> variables
                ? (String) variables.get(name)
                : null;
    }

    /** Verifies the token once per request, and keeps the result in a request attribute. */
    private TokenGrant verifyOnce(HttpServletRequest request, String token) throws BearerTokens.InvalidTokenException {
        if (request.getAttribute(GRANT_ATTRIBUTE) instanceof TokenGrant known) {
            return known;
        }
        TokenGrant grant = tokens.verify(token);
        request.setAttribute(GRANT_ATTRIBUTE, grant);
        return grant;
    }

    private static @Nullable String bearerToken(HttpServletRequest request) {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        return header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? header.substring(BEARER.length()).strip()
                : null;
    }
}

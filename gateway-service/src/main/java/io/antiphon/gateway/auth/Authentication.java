package io.antiphon.gateway.auth;

import io.antiphon.gateway.partner.Caller;
import io.antiphon.gateway.partner.KeyCheck;
import io.antiphon.gateway.web.Names;
import io.antiphon.gateway.web.Places;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.Refusal;
import io.antiphon.messages.Grant;
import io.antiphon.secrets.Tokens;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerMapping;

/** Identifies a request's sender, and counts the request against their partner's rate. */
@Component
public class Authentication {

    private static final String BEARER = "Bearer ";
    private static final String VERIFIED = Grant.class.getName();

    private final KeyCheck keys;
    private final Tokens tokens;
    private final Rates rates;
    private final Places places;

    Authentication(KeyCheck keys, Tokens tokens, Rates rates, Places places) {
        this.places = places;
        this.keys = keys;
        this.tokens = tokens;
        this.rates = rates;
    }

    /** The skill in the request's path, as the partner whose key came with it may see it. */
    public SkillRef skill(HttpServletRequest request) {
        return new SkillRef(caller(request).partnerId(), Names.id("The skill's id", pathVariable(request, "skill")));
    }

    /** For a request that has proved itself in some other way. */
    public void admit(HttpServletRequest request, String partnerId) {
        rates.count(partnerId);
        places.claim(request, partnerId);
    }

    UserRef user(HttpServletRequest request) {
        return skill(request).user(Names.userId(pathVariable(request, "user")));
    }

    Caller caller(HttpServletRequest request) {
        Caller caller = keys.identify(request.getHeader(KeyCheck.HEADER));
        admit(request, caller.partnerId());
        return caller;
    }

    public Grant.ForUser userGrant(HttpServletRequest request) {
        return grant(request, Grant.ForUser.class, "the request's apiAccessToken");
    }

    Grant.ForSkill skillGrant(HttpServletRequest request) {
        return grant(request, Grant.ForSkill.class, "the skill's own token, from /auth/o2/token,");
    }

    /** The request's token if it is for a turn that is being inspected. Nothing is refused or counted here. */
    public Optional<Grant.ForUser> watchedGrant(HttpServletRequest request) {
        try {
            String token = bearer(request);
            return token != null && verified(request, token) instanceof Grant.ForUser grant && grant.watched()
                    ? Optional.of(grant)
                    : Optional.empty();
        } catch (Tokens.InvalidTokenException e) {
            return Optional.empty();
        }
    }

    private <G extends Grant> G grant(HttpServletRequest request, Class<G> kind, String needed) {
        String advice = "Send " + needed + " in the header Authorization: Bearer.";
        String token = bearer(request);
        if (token == null) {
            throw new Refusal(401, "MISSING_TOKEN", advice);
        }
        try {
            Grant grant = verified(request, token);
            if (!kind.isInstance(grant)) {
                throw new Refusal(403, "ACCESS_DENIED", "The token is of another kind. " + advice);
            }
            if (grant instanceof Grant.ForUser user && user.turn() != null) {
                // Its turn holds one of the partner's places already, and would fail without it.
                rates.count(grant.partnerId());
            } else {
                admit(request, grant.partnerId());
            }
            return kind.cast(grant);
        } catch (Tokens.InvalidTokenException e) {
            throw new Refusal(401, e.isExpired() ? "EXPIRED_TOKEN" : "INVALID_TOKEN", String.valueOf(e.getMessage()));
        }
    }

    private static @Nullable String pathVariable(HttpServletRequest request, String name) {
        return request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE) instanceof Map<?, ?> variables
                ? (String) variables.get(name)
                : null;
    }

    /** Checks a request's token once, however often it is asked for. */
    private Grant verified(HttpServletRequest request, String token) throws Tokens.InvalidTokenException {
        if (request.getAttribute(VERIFIED) instanceof Grant known) {
            return known;
        }
        Grant grant = tokens.verify(token);
        request.setAttribute(VERIFIED, grant);
        return grant;
    }

    private static @Nullable String bearer(HttpServletRequest request) {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        return header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? header.substring(BEARER.length()).strip()
                : null;
    }
}

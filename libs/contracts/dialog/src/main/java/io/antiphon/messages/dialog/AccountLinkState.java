package io.antiphon.messages.dialog;

import io.antiphon.messages.UserRef;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;

/**
 * Whose account is being linked. It goes to the authorization server and back as OAuth's {@code state}, sealed.
 *
 * @param verifier PKCE's secret
 * @param issuedAt in real time
 */
public record AccountLinkState(UserRef user, String verifier, Locale locale, Instant issuedAt) {

    /** Where the gateway takes the authorization server's answer. */
    public static final String PATH = "/link/callback";

    private static final Duration LIFETIME = Duration.ofHours(1);

    public boolean isExpired(Instant now) {
        return !now.isBefore(issuedAt.plus(LIFETIME));
    }
}

package io.antiphon.messages.dialog;

import io.antiphon.messages.UserRef;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;

/**
 * Identifies the user whose account is being linked. It is encrypted, and sent to the authorization server and back as
 * the OAuth {@code state} parameter.
 *
 * @param verifier the PKCE code verifier
 * @param issuedAt when the link was created, in real time
 */
public record AccountLinkState(UserRef user, String verifier, Locale locale, Instant issuedAt) {

    /** The gateway's path that the authorization server redirects to. */
    public static final String PATH = "/link/callback";

    private static final Duration LIFETIME = Duration.ofHours(1);

    public boolean isExpired(Instant now) {
        return !now.isBefore(issuedAt.plus(LIFETIME));
    }
}

package io.antiphon.messages.dialog;

import io.antiphon.messages.UserRef;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;

/**
 * The permissions that the link on a permission card lets the user grant. The link contains this record as encrypted
 * JSON.
 *
 * @param issuedAt when the link was created, in real time
 */
public record ConsentOffer(UserRef user, List<String> permissions, String skillName, Locale locale, Instant issuedAt) {

    /** The gateway's path for the consent page. The encrypted offer is appended to it. */
    public static final String PATH = "/consent/";

    private static final Duration LIFETIME = Duration.ofHours(1);

    public boolean isExpired(Instant now) {
        return !now.isBefore(issuedAt.plus(LIFETIME));
    }
}

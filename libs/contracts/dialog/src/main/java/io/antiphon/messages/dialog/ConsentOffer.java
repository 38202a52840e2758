package io.antiphon.messages.dialog;

import io.antiphon.messages.UserRef;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;

/**
 * What the link on a permission card lets its holder grant. The link holds this record's JSON, sealed.
 *
 * @param issuedAt in real time
 */
public record ConsentOffer(UserRef user, List<String> permissions, String skillName, Locale locale, Instant issuedAt) {

    /** Where the gateway serves the page. The sealed offer follows. */
    public static final String PATH = "/consent/";

    private static final Duration LIFETIME = Duration.ofHours(1);

    public boolean isExpired(Instant now) {
        return !now.isBefore(issuedAt.plus(LIFETIME));
    }
}

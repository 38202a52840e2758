package io.antiphon.gateway.web;

import io.antiphon.locales.Locales;
import io.antiphon.messages.ServiceException;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Validates the ids, names and locales in a request, and rejects invalid values with status 400. */
public final class RequestIdentifierValidator {

    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,127}");
    private static final int MAX_USER_ID = 512;

    private RequestIdentifierValidator() {}

    /** Validates the id of a partner, key or skill. A valid id is safe in a URL path and as a file name. */
    public static String requireId(String what, @Nullable String id) {
        if (id == null || !ID.matcher(id).matches()) {
            throw ServiceException.invalid(
                    what
                            + " must be 1 to 128 letters, digits, dots, hyphens or underscores, and start with a letter or digit.");
        }
        return id;
    }

    public static String requireUserId(@Nullable String id) {
        return requirePrintable("userId", id, MAX_USER_ID);
    }

    public static String requirePrintable(String what, @Nullable String name, int maxLength) {
        if (name == null || name.isBlank()) {
            throw ServiceException.invalid(what + " is required, and must not be blank.");
        }
        if (name.length() > maxLength) {
            throw ServiceException.invalid(
                    "%s has %d characters, and the limit is %d.".formatted(what, name.length(), maxLength));
        }
        if (name.codePoints().anyMatch(c -> Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE)) {
            throw ServiceException.invalid(what + " must not hold control characters or broken Unicode.");
        }
        return name;
    }

    public static Locale requireLocale(String tag) {
        return Locales.parse(tag)
                .orElseThrow(() -> ServiceException.invalid("locale must be a language tag such as en-US."));
    }
}

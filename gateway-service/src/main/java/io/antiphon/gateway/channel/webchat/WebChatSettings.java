package io.antiphon.gateway.channel.webchat;

import io.antiphon.gateway.web.RequestIdentifierValidator;
import io.antiphon.messages.ServiceException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.springframework.web.cors.CorsConfiguration;

/**
 * A skill's settings for the web chat channel.
 *
 * @param origins the origins of the pages that may call the skill
 */
record WebChatSettings(List<String> origins) {

    private static final Pattern ORIGIN =
            Pattern.compile("\\*|[a-z][a-z0-9+.-]*://(\\*\\.)?([a-z0-9.-]+|\\[[0-9a-f:]+])(:\\d{1,5})?");

    WebChatSettings validated() {
        if (origins == null || origins.size() > 100) {
            throw ServiceException.invalid("origins must list at most 100 origins, such as https://www.example.com.");
        }
        return new WebChatSettings(
                origins.stream().map(WebChatSettings::normalizeOrigin).toList());
    }

    void requireAllowedOrigin(String origin) {
        var cors = new CorsConfiguration();
        cors.setAllowedOriginPatterns(origins);
        if (cors.checkOrigin(origin) == null) {
            throw new ServiceException(
                    403, "ORIGIN_NOT_ALLOWED", "The page's origin is not among those in the skill's settings.");
        }
    }

    private static String normalizeOrigin(String input) {
        String origin = RequestIdentifierValidator.requirePrintable("An origin", input, 300)
                .strip()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("/$", "")
                .replaceFirst("^(https://.*):443$|^(http://.*):80$", "$1$2");
        if (!ORIGIN.matcher(origin).matches()) {
            throw ServiceException.invalid(
                    "'%s' is not an origin. Give a scheme and a host with no path, such as https://www.example.com or https://*.example.com."
                            .formatted(input));
        }
        return origin;
    }
}

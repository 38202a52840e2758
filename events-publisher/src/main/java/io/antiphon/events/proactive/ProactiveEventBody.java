package io.antiphon.events.proactive;

import io.antiphon.locales.Locales;
import io.antiphon.messages.ServiceException;
import io.antiphon.proactiveevents.LocalizedAttributes;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Reads the fields of a request to the Proactive Events API. Each method rejects an invalid value with an error that
 * names the field.
 */
record ProactiveEventBody(ObjectNode json) {

    private static final Duration MIN_LIFETIME = Duration.ofMinutes(5);
    private static final Duration MAX_LIFETIME = Duration.ofHours(24);

    /** Allows for the time that the request took to arrive. */
    private static final Duration TRANSIT_TOLERANCE = Duration.ofSeconds(15);

    String name() {
        return requireText("event.name");
    }

    /** Amazon's reference allows only letters, digits and ~, but its own examples contain hyphens. */
    String referenceId() {
        String id = requireText("referenceId");
        if (!id.matches("[\\w~.-]{1,100}")) {
            throw ServiceException.invalid(
                    "referenceId must be 1 to 100 letters, digits, ~, hyphens, dots or underscores.");
        }
        return id;
    }

    Instant timestamp() {
        return requireTime("timestamp");
    }

    /**
     * Returns the expiry time by the platform's clock. If that clock has been moved, and the sender used real time, the
     * expiry is moved by the same amount.
     */
    Instant expiry(Instant now, Instant realNow) {
        Instant given = requireTime("expiryTime");
        return Stream.of(now, realNow)
                .map(start -> Duration.between(start, given))
                .filter(life -> life.compareTo(MIN_LIFETIME.minus(TRANSIT_TOLERANCE)) >= 0
                        && life.compareTo(MAX_LIFETIME.plus(TRANSIT_TOLERANCE)) <= 0)
                .findFirst()
                .map(now::plus)
                .orElseThrow(() -> ServiceException.invalid(
                        "expiryTime must be from 5 minutes to 24 hours after the present, which is "
                                + now.truncatedTo(ChronoUnit.SECONDS) + "."));
    }

    JsonNode payload() {
        JsonNode payload = json.at("/event/payload");
        return payload.isMissingNode() || payload.isNull() ? json.objectNode() : payload;
    }

    /** Returns the recipient's id, or empty for a multicast. */
    Optional<String> unicastUserId() {
        return switch (requireText("relevantAudience.type")) {
            case "Unicast" -> Optional.of(requireText("relevantAudience.payload.user"));
            case "Multicast" -> Optional.empty();
            default -> throw ServiceException.invalid("relevantAudience.type must be Unicast or Multicast.");
        };
    }

    /** Some client libraries put the attributes inside {@code event}, and Amazon's Java SDK omits an empty list. */
    LocalizedAttributes localizedAttributes() {
        var byLocale = new LinkedHashMap<Locale, JsonNode>();
        for (JsonNode list : List.of(json.at("/event/localizedAttributes"), json.path("localizedAttributes"))) {
            if (!list.isArray() && !list.isMissingNode() && !list.isNull()) {
                throw ServiceException.invalid("localizedAttributes must be an array.");
            }
            for (int i = 0; i < list.size(); i++) {
                String field = "localizedAttributes[" + i + "].locale";
                byLocale.merge(
                        list.get(i)
                                .path("locale")
                                .stringValueOpt()
                                .flatMap(Locales::parse)
                                .orElseThrow(() ->
                                        ServiceException.invalid(field + " must be a language tag such as en-US.")),
                        list.get(i),
                        (first, second) -> ((ObjectNode) first.deepCopy()).setAll((ObjectNode) second));
            }
        }
        return new LocalizedAttributes(byLocale);
    }

    private String requireText(String path) {
        return json.at("/" + path.replace('.', '/'))
                .stringValueOpt()
                .filter(text -> !text.isBlank() && text.chars().noneMatch(Character::isISOControl))
                .orElseThrow(() -> ServiceException.invalid(
                        path + " is required, and must be a string without control characters."));
    }

    private Instant requireTime(String path) {
        try {
            OffsetDateTime time = OffsetDateTime.parse(requireText(path));
            if (time.getYear() >= 1970 && time.getYear() <= 9999) {
                return time.toInstant().truncatedTo(ChronoUnit.MICROS);
            }
        } catch (DateTimeParseException e) {
            // The error below says what is expected.
        }
        throw ServiceException.invalid(path + " must be a time such as 2030-01-31T12:00:00Z.");
    }
}

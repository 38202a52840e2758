package io.antiphon.events.proactive;

import io.antiphon.locales.Locales;
import io.antiphon.messages.ServiceException;
import io.antiphon.notifications.LocalizedAttributes;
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

/** The body of a request, which names the field that is wrong with it. */
record ProactiveEventBody(ObjectNode json) {

    private static final Duration MIN_LIFETIME = Duration.ofMinutes(5);
    private static final Duration MAX_LIFETIME = Duration.ofHours(24);

    /** For the time that the request was on its way. */
    private static final Duration TRANSIT_TOLERANCE = Duration.ofSeconds(15);

    String name() {
        return requireText("event.name");
    }

    /** Amazon names only letters, digits and ~, and its own examples have hyphens. */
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

    /** By the platform's clock. Where that has been moved, a sender's real time is moved with it. */
    Instant expiry(Instant now, Instant real) {
        Instant given = requireTime("expiryTime");
        return Stream.of(now, real)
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

    /** Empty for a multicast. */
    Optional<String> unicastUserId() {
        return switch (requireText("relevantAudience.type")) {
            case "Unicast" -> Optional.of(requireText("relevantAudience.payload.user"));
            case "Multicast" -> Optional.empty();
            default -> throw ServiceException.invalid("relevantAudience.type must be Unicast or Multicast.");
        };
    }

    /** Some libraries put them inside the event. The Java SDK leaves an empty list out. */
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
            // The refusal below says what is expected.
        }
        throw ServiceException.invalid(path + " must be a time such as 2030-01-31T12:00:00Z.");
    }
}

package io.antiphon.alertsapi;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.time.zone.ZoneOffsetTransition;
import java.util.Locale;
import java.util.Optional;
import tools.jackson.databind.JsonNode;

/** Times as the two APIs write them. */
final class AlertTimeFormat {
    /** One of Amazon's examples has an hour of one digit. */
    private static final DateTimeFormatter INPUT_FORMAT = new DateTimeFormatterBuilder()
            .appendValue(ChronoField.YEAR, 4)
            .appendPattern("-MM-dd'T'H:mm[:ss")
            .appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true)
            .appendPattern("][XXX][XX]")
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    private static final DateTimeFormatter LOCAL_FORMAT =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSS", Locale.ROOT);

    private AlertTimeFormat() {}

    /** An {@link OffsetDateTime} or a {@link LocalDateTime}. */
    static Optional<TemporalAccessor> parse(JsonNode field) {
        try {
            return Optional.of(INPUT_FORMAT.parseBest(field.asString(""), OffsetDateTime::from, LocalDateTime::from));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    /** A time that the clocks skip is the moment at which they do, and one that they repeat is the first of the two. */
    static Instant toInstant(LocalDateTime time, ZoneId zone) {
        ZoneOffsetTransition change = zone.getRules().getTransition(time);
        return change != null && change.isGap()
                ? change.getInstant()
                : time.atZone(zone).toInstant().truncatedTo(ChronoUnit.MILLIS);
    }

    static String formatLocal(LocalDateTime time) {
        return LOCAL_FORMAT.format(time);
    }

    static String formatUtc(Instant time) {
        return formatLocal(LocalDateTime.ofInstant(time, ZoneOffset.UTC)) + "Z";
    }
}

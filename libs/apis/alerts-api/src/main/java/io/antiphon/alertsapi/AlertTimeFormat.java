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

/** Parses and formats the times in the Timers and Reminders APIs. */
final class AlertTimeFormat {
    /** Accepts an hour of one digit, as one of Amazon's examples has it. */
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

    /** Returns an {@link OffsetDateTime} or a {@link LocalDateTime}, or empty if the field is neither. */
    static Optional<TemporalAccessor> parse(JsonNode field) {
        try {
            return Optional.of(INPUT_FORMAT.parseBest(field.asString(""), OffsetDateTime::from, LocalDateTime::from));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    /**
     * A local time that daylight saving skips becomes the moment of the change. A time that occurs twice is the first.
     */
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

package io.antiphon.listsapi;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;

/** Formats and parses an item's times in the List API, such as {@code Wed Sep 27 10:46:30 UTC 2017}. */
public final class ListTimeFormat {
    private static final DateTimeFormatter FORMAT = DateTimeFormatter.ofPattern(
                    "EEE MMM dd HH:mm:ss 'UTC' uuuu", Locale.US)
            .withZone(ZoneOffset.UTC);

    private ListTimeFormat() {}

    static String format(Instant time) {
        return FORMAT.format(time);
    }

    /** Also accepts ISO 8601, which Amazon uses in some responses. */
    public static Optional<Instant> parse(String text) {
        try {
            return Optional.of(
                    text.matches("\\d{4}-.*")
                            ? OffsetDateTime.parse(text).toInstant().truncatedTo(ChronoUnit.MILLIS)
                            : FORMAT.parse(text, Instant::from));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}

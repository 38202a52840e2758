package io.antiphon.cli.client;

import io.antiphon.cli.folder.CommandException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.springframework.boot.convert.DurationStyle;

/** Moves the clock of a platform that runs in dev mode. */
public record DevClockClient(PlatformHttpClient platform) {

    /** Parses a duration such as 90s, 5m, 2h, 1d or PT1H30M. Returns empty if the text is not a duration. */
    public static Optional<Duration> parseDuration(String text) {
        if (!text.matches("(?i)\\d+[smhd]|P[^-]+")) {
            return Optional.empty();
        }
        try {
            return Optional.of(DurationStyle.detectAndParse(text));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Moves the clock forward, and returns the new time. */
    public String advance(Duration time) {
        PlatformHttpClient.Response response =
                platform.send("POST", "/v1/dev/clock", Map.of("advance", time.toString()));
        if (response.status() == 404 || response.status() == 403) {
            throw new CommandException("The clock can be moved only in dev mode, and only with dev mode's API key.");
        }
        return response.orThrow().path("now").asString();
    }
}

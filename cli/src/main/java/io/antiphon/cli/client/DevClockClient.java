package io.antiphon.cli.client;

import io.antiphon.cli.folder.CommandException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.springframework.boot.convert.DurationStyle;

/** The clock of a platform in dev mode. */
public record DevClockClient(PlatformHttpClient platform) {

    /** Reads a length of time such as 90s, 5m, 2h, 1d or PT1H30M. */
    public static Optional<Duration> parseDuration(String text) {
        try {
            return Optional.of(text)
                    .filter(any -> text.matches("(?i)\\d+[smhd]|P[^-]+"))
                    .map(DurationStyle::detectAndParse);
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Gives the time that it then is. */
    public String advance(Duration time) {
        PlatformHttpClient.Response response =
                platform.send("POST", "/v1/dev/clock", Map.of("advance", time.toString()));
        if (response.status() == 404 || response.status() == 403) {
            throw new CommandException("The clock can be moved only in dev mode, and with its own key.");
        }
        return response.orThrow().path("now").asString();
    }
}

package io.antiphon.clock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MovableClockTest {

    private final Clock noon = Clock.fixed(Instant.parse("2030-01-01T12:00:00Z"), ZoneOffset.UTC);

    @Test
    void advancesAddUpAndSurviveARestart(@TempDir Path folder) throws IOException {
        var clock = new MovableClock(noon, folder.resolve("offset"));
        clock.advance(Duration.ofMinutes(10));
        clock.advance(Duration.ofMinutes(5));

        assertThat(new MovableClock(noon, folder.resolve("offset")).now()).isEqualTo("2030-01-01T12:15:00Z");
    }

    @Test
    void clockNeverMovesBack(@TempDir Path folder) throws IOException {
        var clock = new MovableClock(noon, folder.resolve("offset"));

        assertThatThrownBy(() -> clock.advance(Duration.ofSeconds(-1))).hasMessageContaining("only moves forward");
        assertThat(clock.now()).isEqualTo(noon.instant());
    }
}

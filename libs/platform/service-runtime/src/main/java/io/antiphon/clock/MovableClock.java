package io.antiphon.clock;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;

/**
 * A platform clock that dev mode can move forward: real time plus an offset that only grows. The offset is stored in a
 * file, so that a restart does not move the time back.
 */
public final class MovableClock implements PlatformClock {

    private final Clock real;
    private final Path file;
    private volatile Duration offset;

    public MovableClock(Clock real, Path file) throws IOException {
        this.real = real;
        this.file = file;
        try {
            this.offset =
                    Files.exists(file) ? Duration.parse(Files.readString(file).strip()) : Duration.ZERO;
        } catch (DateTimeParseException e) {
            throw new IOException(file + " must hold a duration such as PT10M. Delete it to go back to real time.", e);
        }
    }

    @Override
    public Instant now() {
        return real.instant().plus(offset);
    }

    public Duration offset() {
        return offset;
    }

    public synchronized void advance(Duration duration) throws IOException {
        if (duration.isNegative()) {
            throw new IllegalArgumentException("The clock only moves forward, and " + duration + " is negative.");
        }
        Duration moved = offset.plus(duration);
        Path next = file.resolveSibling(file.getFileName() + ".next");
        Files.writeString(
                next,
                moved + "\n",
                StandardOpenOption.CREATE,
                StandardOpenOption.TRUNCATE_EXISTING,
                StandardOpenOption.SYNC);
        Files.move(next, file, StandardCopyOption.ATOMIC_MOVE);
        offset = moved;
    }
}

package io.antiphon.gateway.dev;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.antiphon.clock.MovableClock;
import io.antiphon.gateway.partner.ApiCaller;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.messages.ServiceException;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Reads and advances the platform's clock. It exists only in dev mode. */
@RestController
@ConditionalOnBooleanProperty("antiphon.dev")
@Tag(name = "Dev mode")
class DevClockController {

    private static final Duration MAX_OFFSET = Duration.ofDays(36_500);

    private final MovableClock clock;
    private final Cache<IdempotencyKey, ClockResponse> resultsByKey =
            Caffeine.newBuilder().maximumSize(10_000).build();

    @Schema(name = "Move")
    record AdvanceClockRequest(
            @Schema(type = "string") @Nullable Duration advance) {}

    @Schema(name = "Moved")
    record ClockResponse(
            Instant now, @Schema(type = "string") Duration offset) {}

    DevClockController(MovableClock clock) {
        this.clock = clock;
    }

    @GetMapping("/v1/dev/clock")
    @Operation(operationId = "readClock", summary = "Read the platform's clock")
    ClockResponse readClock(ApiCaller caller) {
        caller.requireOperator();
        return new ClockResponse(clock.now(), clock.offset());
    }

    @PostMapping("/v1/dev/clock")
    @Operation(
            operationId = "advanceClock",
            summary = "Move the platform's clock forward",
            description = "Tokens, signatures and deadlines always use real time.")
    ClockResponse advanceClock(ApiCaller caller, IdempotencyKey key, @RequestBody AdvanceClockRequest body) {
        caller.requireOperator();
        Duration advance = body.advance();
        if (advance == null || advance.isNegative() || advance.compareTo(MAX_OFFSET.minus(clock.offset())) > 0) {
            throw ServiceException.invalid(
                    "advance must be a duration such as PT10M. The clock goes only forward, by at most 100 years in all.");
        }
        return key.key() == null ? move(advance) : resultsByKey.get(key, first -> move(advance));
    }

    private ClockResponse move(Duration advance) {
        try {
            clock.advance(advance);
            return new ClockResponse(clock.now(), clock.offset());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

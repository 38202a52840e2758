package io.antiphon.alerts;

import io.antiphon.alertsapi.AlertLimits;
import jakarta.validation.constraints.Positive;
import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/** The settings under {@code antiphon.alerts}. {@link AlertLimits} explains each one. */
@Validated
@ConfigurationProperties("antiphon.alerts")
record AlertProperties(
        @DefaultValue("25") @Positive int maxTimers,
        @DefaultValue("500") @Positive int maxReminders,
        @DefaultValue("24h") Duration longestTimer,
        @DefaultValue("1h") Duration shortestInterval,
        @DefaultValue("4h") Duration shortestIntervalElsewhere,
        @DefaultValue("3720d") Duration longestInterval,
        @DefaultValue("3660d") Duration longestYearlyInterval,
        @DefaultValue("15m") Duration ringTime,
        @DefaultValue("3d") Duration retention) {
    AlertLimits toLimits() {
        return new AlertLimits(
                maxTimers,
                maxReminders,
                longestTimer,
                shortestInterval,
                shortestIntervalElsewhere,
                longestInterval,
                longestYearlyInterval,
                ringTime,
                retention);
    }
}

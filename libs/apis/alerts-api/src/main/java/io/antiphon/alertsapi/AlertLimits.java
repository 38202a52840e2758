package io.antiphon.alertsapi;

import java.time.Duration;

/**
 * The limits on the alerts that one skill may set for one user.
 *
 * @param shortestInterval the minimum time between two occurrences of a reminder in en-US
 * @param shortestIntervalElsewhere the same minimum for all other locales
 * @param longestInterval the maximum period of a daily, weekly or monthly rule, where a month counts as 31 days
 * @param longestYearlyInterval the maximum period of a yearly rule, where a year counts as 366 days
 * @param ringTime how long an alert rings if nobody stops it
 * @param retention how long an alert is kept after it has ended
 */
public record AlertLimits(
        int maxTimers,
        int maxReminders,
        Duration longestTimer,
        Duration shortestInterval,
        Duration shortestIntervalElsewhere,
        Duration longestInterval,
        Duration longestYearlyInterval,
        Duration ringTime,
        Duration retention) {
    public static final AlertLimits DEFAULTS = new AlertLimits(
            25,
            500,
            Duration.ofHours(24),
            Duration.ofHours(1),
            Duration.ofHours(4),
            Duration.ofDays(3720),
            Duration.ofDays(3660),
            Duration.ofMinutes(15),
            Duration.ofDays(3));
}

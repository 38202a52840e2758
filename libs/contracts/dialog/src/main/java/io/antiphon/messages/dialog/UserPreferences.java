package io.antiphon.messages.dialog;

import java.time.ZoneId;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A user's preferences, which all of a partner's skills share. Null means that a preference is not set. */
public record UserPreferences(
        @Nullable ZoneId timeZone,
        @Nullable Locale locale,
        @Nullable DistanceUnits distanceUnits,
        @Nullable TemperatureUnit temperatureUnit,
        @Nullable String householdId,
        @Nullable UserProfile profile) {

    public static final UserPreferences NONE = new UserPreferences(null, null, null, null, null, null);

    public enum DistanceUnits {
        METRIC,
        IMPERIAL
    }

    public enum TemperatureUnit {
        CELSIUS,
        FAHRENHEIT
    }
}

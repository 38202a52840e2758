package io.antiphon.dialog.user;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import io.antiphon.messages.dialog.UserPreferences;
import io.antiphon.messages.dialog.UserPreferences.DistanceUnits;
import io.antiphon.messages.dialog.UserPreferences.TemperatureUnit;
import io.antiphon.messages.dialog.UserSettings;
import io.antiphon.secrets.Secrets;
import java.time.ZoneId;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Builds a user's settings from their state: with defaults for a skill, and as they were set for the partner. */
@Component
public class UserSettingsResolver {

    private final ZoneId defaultTimeZone;

    UserSettingsResolver(UserProperties properties) {
        this.defaultTimeZone = properties.defaultTimeZone();
    }

    /** Fills in the time zone and the units if they are not set, because skills written for Alexa rely on them. */
    public UserSettings withDefaults(UserState state, @Nullable ZoneId channelTimeZone) {
        UserPreferences stored = state.preferences();
        Locale locale = requireNonNullElseGet(
                stored.locale(),
                () -> state.conversation().map(Conversation::locale).orElse(Locale.US));
        boolean american = locale.getCountry().equals("US");
        return toSettings(
                state,
                new UserPreferences(
                        timeZone(state, channelTimeZone),
                        stored.locale(),
                        requireNonNullElse(
                                stored.distanceUnits(), american ? DistanceUnits.IMPERIAL : DistanceUnits.METRIC),
                        requireNonNullElse(
                                stored.temperatureUnit(),
                                american ? TemperatureUnit.FAHRENHEIT : TemperatureUnit.CELSIUS),
                        household(state),
                        stored.profile()));
    }

    public ZoneId timeZone(UserState state, @Nullable ZoneId channelTimeZone) {
        return requireNonNullElse(state.preferences().timeZone(), requireNonNullElse(channelTimeZone, defaultTimeZone));
    }

    public UserSettings withoutDefaults(UserState state) {
        UserPreferences stored = state.preferences();
        return toSettings(
                state,
                new UserPreferences(
                        stored.timeZone(),
                        stored.locale(),
                        stored.distanceUnits(),
                        stored.temperatureUnit(),
                        household(state),
                        stored.profile()));
    }

    private static UserSettings toSettings(UserState state, UserPreferences preferences) {
        return new UserSettings(
                state.permissions().stream().sorted().toList(),
                state.accountToken() != null,
                state.usage() != null && state.usage().tester(),
                preferences);
    }

    public static String household(UserState state) {
        return requireNonNullElseGet(
                state.preferences().householdId(),
                () -> ownHousehold(state.user().userId()));
    }

    /**
     * Returns the id of the household that a user starts in. It is derived from the user's id, so it needs no row. The
     * SQL function {@code own_household} must return the same id.
     */
    public static String ownHousehold(String userId) {
        return "household_" + Secrets.hash(userId).substring(0, 32);
    }
}

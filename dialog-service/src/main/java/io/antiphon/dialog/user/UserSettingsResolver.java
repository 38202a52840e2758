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

/** A user's settings as their partner and as a skill see them. */
@Component
public class UserSettingsResolver {

    private final ZoneId defaultTimeZone;

    UserSettingsResolver(UserProperties properties) {
        this.defaultTimeZone = properties.defaultTimeZone();
    }

    /** With a time zone and units even if none are set, because skills written for Alexa count on having them. */
    public UserSettings withDefaults(UserState state, @Nullable ZoneId channels) {
        UserPreferences set = state.preferences();
        Locale locale = requireNonNullElseGet(
                set.locale(),
                () -> state.conversation().map(Conversation::locale).orElse(Locale.US));
        boolean american = locale.getCountry().equals("US");
        return view(
                state,
                new UserPreferences(
                        timeZone(state, channels),
                        set.locale(),
                        requireNonNullElse(
                                set.distanceUnits(), american ? DistanceUnits.IMPERIAL : DistanceUnits.METRIC),
                        requireNonNullElse(
                                set.temperatureUnit(), american ? TemperatureUnit.FAHRENHEIT : TemperatureUnit.CELSIUS),
                        household(state),
                        set.profile()));
    }

    public ZoneId timeZone(UserState state, @Nullable ZoneId channels) {
        return requireNonNullElse(state.preferences().timeZone(), requireNonNullElse(channels, defaultTimeZone));
    }

    UserSettings withoutDefaults(UserState state) {
        UserPreferences set = state.preferences();
        return view(
                state,
                new UserPreferences(
                        set.timeZone(),
                        set.locale(),
                        set.distanceUnits(),
                        set.temperatureUnit(),
                        household(state),
                        set.profile()));
    }

    private static UserSettings view(UserState state, UserPreferences preferences) {
        return new UserSettings(
                state.permissions().stream().sorted().toList(),
                state.linked() != null,
                state.membership() != null && state.membership().tester(),
                preferences);
    }

    public static String household(UserState state) {
        return requireNonNullElseGet(
                state.preferences().householdId(),
                () -> ownHousehold(state.user().userId()));
    }

    /** It needs no row, as its id follows from theirs. The SQL function own_household gives the same. */
    static String ownHousehold(String userId) {
        return "household_" + Secrets.hash(userId).substring(0, 32);
    }
}

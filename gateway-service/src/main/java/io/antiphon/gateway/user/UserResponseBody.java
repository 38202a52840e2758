package io.antiphon.gateway.user;

import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.UserPreferences;
import io.antiphon.messages.dialog.UserPreferences.DistanceUnits;
import io.antiphon.messages.dialog.UserPreferences.TemperatureUnit;
import io.antiphon.messages.dialog.UserProfile;
import io.antiphon.messages.dialog.UserSettings;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A user in an API response. The token of a linked account is never returned. */
@Schema(name = "UserView")
record UserResponseBody(
        String userId,
        List<String> permissions,
        @Nullable String timeZone,
        @Nullable String locale,
        @Nullable DistanceUnits distanceUnits,
        @Nullable TemperatureUnit temperatureUnit,
        @Nullable String householdId,
        @Nullable UserProfile profile,
        boolean accountLinked,
        boolean tester) {

    static UserResponseBody of(UserRef user, UserSettings settings) {
        UserPreferences set = settings.preferences();
        return new UserResponseBody(
                user.userId(),
                settings.permissions(),
                Objects.toString(set.timeZone(), null),
                set.locale() == null ? null : set.locale().toLanguageTag(),
                set.distanceUnits(),
                set.temperatureUnit(),
                set.householdId(),
                set.profile(),
                settings.accountLinked(),
                settings.tester());
    }
}

package io.antiphon.gateway.user;

import io.antiphon.gateway.web.RequestIdentifierValidator;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.UpdateUser;
import io.antiphon.messages.dialog.UserPreferences;
import io.antiphon.messages.dialog.UserPreferences.DistanceUnits;
import io.antiphon.messages.dialog.UserPreferences.TemperatureUnit;
import io.antiphon.messages.dialog.UserProfile;
import io.antiphon.secrets.Encryptor;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The JSON request that sets a user's permissions, settings and profile. */
@Schema(
        name = "UserBody",
        description = "A field that you leave out keeps its value. To clear a field, set it to null.")
record UserRequestBody(
        @Schema(description = "The complete list of permission scopes that the user grants to this skill.") @Nullable
        List<@Nullable String> permissions,

        @Nullable String timeZone,
        @Nullable String locale,
        @Nullable DistanceUnits distanceUnits,
        @Nullable TemperatureUnit temperatureUnit,
        @Nullable String householdId,
        @Nullable UserProfile profile,

        @Schema(
                description =
                        "The access token of the user's linked account. The skill receives this token with each request.")
        @Nullable
        String accessToken,

        @Schema(description = "Whether the user receives the proactive events of the development stage.") @Nullable
        Boolean tester) {

    UpdateUser toRequest(UserRef user, Set<String> cleared, Encryptor encryptor) {
        var preferences = new UserPreferences(
                timeZone == null ? null : parseZone(timeZone),
                locale == null ? null : RequestIdentifierValidator.requireLocale(locale),
                distanceUnits,
                temperatureUnit,
                householdId == null
                        ? null
                        : RequestIdentifierValidator.requirePrintable("householdId", householdId, 512),
                profile);
        List<String> scopes = permissions == null
                ? null
                : permissions.stream()
                        .map(scope -> RequestIdentifierValidator.requirePrintable("A permission", scope, 200))
                        .toList();
        return new UpdateUser(
                user,
                scopes,
                accessToken == null
                        ? null
                        : encryptor.encrypt(
                                RequestIdentifierValidator.requirePrintable("accessToken", accessToken, 16_384)),
                tester,
                preferences,
                cleared);
    }

    /**
     * Only zone names are accepted. An offset has no daylight saving rules, and the libraries that skills use do not
     * accept one.
     */
    private static ZoneId parseZone(String name) {
        return ZoneId.getAvailableZoneIds().stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .map(ZoneId::of)
                .orElseThrow(
                        () -> ServiceException.invalid("timeZone must be the name of a zone, such as Europe/Berlin."));
    }
}

package io.antiphon.gateway.user;

import io.antiphon.gateway.web.Names;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.Preferences;
import io.antiphon.messages.dialog.Preferences.DistanceUnits;
import io.antiphon.messages.dialog.Preferences.TemperatureUnit;
import io.antiphon.messages.dialog.Profile;
import io.antiphon.messages.dialog.UpdateUser;
import io.antiphon.messages.Refusal;
import io.antiphon.secrets.Vault;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@Schema(description = "A field that is left out stays as it is, and one that is null is cleared.")
record UserBody(
        @Schema(description = "All that the user now grants this skill.") @Nullable
        List<@Nullable String> permissions,

        @Nullable String timeZone,
        @Nullable String locale,
        @Nullable DistanceUnits distanceUnits,
        @Nullable TemperatureUnit temperatureUnit,
        @Nullable String householdId,
        @Nullable Profile profile,

        @Schema(description = "Links an account. The skill gets it with each request.") @Nullable
        String accessToken,

        @Schema(description = "Whether they get the proactive events of the development stage.") @Nullable
        Boolean tester) {

    UpdateUser toRequest(UserRef user, Set<String> cleared, Vault vault) {
        var preferences = new Preferences(
                timeZone == null ? null : zone(timeZone),
                locale == null ? null : Names.locale(locale),
                distanceUnits,
                temperatureUnit,
                householdId == null ? null : Names.printable("householdId", householdId, 512),
                profile);
        List<String> scopes = permissions == null
                ? null
                : permissions.stream()
                        .map(scope -> Names.printable("A permission", scope, 200))
                        .toList();
        return new UpdateUser(
                user,
                scopes,
                accessToken == null ? null : vault.seal(Names.printable("accessToken", accessToken, 16_384)),
                tester,
                preferences,
                cleared);
    }

    /** Only names, because an offset knows nothing of daylight saving and skills' libraries do not take one. */
    private static ZoneId zone(String name) {
        return ZoneId.getAvailableZoneIds().stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .map(ZoneId::of)
                .orElseThrow(() -> Refusal.invalid("timeZone must be the name of a zone, such as Europe/Berlin."));
    }
}

package io.antiphon.gateway.amazon;

import io.antiphon.alexa.PermissionScopes;
import io.antiphon.gateway.web.KafkaServiceClient;
import io.antiphon.gateway.web.ProblemExceptionHandler;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.dialog.ReadUserSettings;
import io.antiphon.messages.dialog.UserPreferences;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Serves Amazon's Settings and Customer Profile APIs. Settings belong to the user, so all of a user's devices have the
 * same settings.
 */
@RestController
@Tag(name = "Alexa settings and profile")
class UserSettingsController {

    private final KafkaServiceClient services;

    record ErrorBody(String code, String message) {}

    UserSettingsController(KafkaServiceClient services) {
        this.services = services;
    }

    @GetMapping("/v2/devices/{deviceId}/settings/System.{setting}")
    @Operation(
            operationId = "readSetting",
            summary = "Read the user's setting timeZone, distanceUnits or temperatureUnit")
    ResponseEntity<JsonNode> readSetting(
            TokenGrant.ForUser grant, @PathVariable String deviceId, @PathVariable String setting) {
        UserPreferences preferences =
                services.query(new ReadUserSettings(grant)).preferences();
        return jsonOrNoContent(
                switch (setting) {
                    case "timeZone" -> preferences.timeZone();
                    case "distanceUnits" -> preferences.distanceUnits();
                    case "temperatureUnit" -> preferences.temperatureUnit();
                    default -> throw unknownField(setting, "timeZone, distanceUnits and temperatureUnit");
                });
    }

    @GetMapping("/v2/accounts/~current/settings/Profile.{field}")
    @Operation(
            operationId = "readAccountProfile",
            summary = "Read the user's name, givenName, email or mobileNumber",
            description = "Each field requires its own permission. The status is 204 if the field is not set.")
    ResponseEntity<JsonNode> readAccountProfile(TokenGrant.ForUser grant, @PathVariable String field) {
        var profile = new AuthorizedProfileReader(services.query(new ReadUserSettings(grant)));
        return jsonOrNoContent(
                switch (field) {
                    case "name" ->
                        profile.requirePermission(PermissionScopes.NAME).name();
                    case "givenName" ->
                        profile.requirePermission(PermissionScopes.GIVEN_NAME).givenName();
                    case "email" ->
                        profile.requirePermission(PermissionScopes.EMAIL).email();
                    case "mobileNumber" ->
                        profile.requirePermission(PermissionScopes.MOBILE_NUMBER)
                                .mobileNumber();
                    default -> throw unknownField(field, "name, givenName, email and mobileNumber");
                });
    }

    @GetMapping("/v2/persons/~current/profile/{field}")
    @Operation(
            operationId = "readPersonProfile",
            summary = "Read the speaker's name, givenName, email or mobileNumber",
            description = "Antiphon treats each user as one person, so this route returns the user's own profile.")
    ResponseEntity<JsonNode> readPersonProfile(TokenGrant.ForUser grant, @PathVariable String field) {
        return readAccountProfile(grant, field);
    }

    @ExceptionHandler
    ResponseEntity<ErrorBody> handleError(Exception failure) {
        ServiceException error = ProblemExceptionHandler.asRefusal(failure);
        return ProblemExceptionHandler.jsonResponse(error.status())
                .body(new ErrorBody(error.code(), error.getMessage()));
    }

    /** The value is returned as a JSON tree, so that a string is written with its quotes. */
    private static ResponseEntity<JsonNode> jsonOrNoContent(@Nullable Object value) {
        return value == null
                ? ResponseEntity.noContent().build()
                : ProblemExceptionHandler.jsonResponse(200)
                        .body(JsonMapper.shared().valueToTree(value));
    }

    private static ServiceException unknownField(String name, String known) {
        return new ServiceException(
                404, "NOT_FOUND", "There is no '%s'. The valid names are %s.".formatted(name, known));
    }
}

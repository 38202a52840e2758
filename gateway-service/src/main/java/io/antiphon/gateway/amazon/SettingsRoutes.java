package io.antiphon.gateway.amazon;

import io.antiphon.alexa.Scopes;
import io.antiphon.gateway.web.Problems;
import io.antiphon.gateway.web.Services;
import io.antiphon.messages.dialog.DescribeUser;
import io.antiphon.messages.dialog.Preferences;
import io.antiphon.messages.Refusal;
import io.antiphon.messages.Grant;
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

/** Settings belong to the user here, so every device of theirs has the same. */
@RestController
@Tag(name = "Alexa settings and profile")
class SettingsRoutes {

    private final Services services;

    record Failure(String code, String message) {}

    SettingsRoutes(Services services) {
        this.services = services;
    }

    @GetMapping("/v2/devices/{deviceId}/settings/System.{setting}")
    @Operation(summary = "Read timeZone, distanceUnits or temperatureUnit")
    ResponseEntity<JsonNode> readSetting(
            Grant.ForUser grant, @PathVariable String deviceId, @PathVariable String setting) {
        Preferences preferences = services.ask(new DescribeUser(grant)).preferences();
        return value(
                switch (setting) {
                    case "timeZone" -> preferences.timeZone();
                    case "distanceUnits" -> preferences.distanceUnits();
                    case "temperatureUnit" -> preferences.temperatureUnit();
                    default -> throw unknown(setting, "timeZone, distanceUnits and temperatureUnit");
                });
    }

    @GetMapping("/v2/accounts/~current/settings/Profile.{field}")
    @Operation(
            summary = "Read name, givenName, email or mobileNumber",
            description = "Each needs its permission. Gives 204 if the field is not set.")
    ResponseEntity<JsonNode> readAccountProfile(Grant.ForUser grant, @PathVariable String field) {
        var profile = new PermittedProfile(services.ask(new DescribeUser(grant)));
        return value(
                switch (field) {
                    case "name" -> profile.with(Scopes.NAME).name();
                    case "givenName" -> profile.with(Scopes.GIVEN_NAME).givenName();
                    case "email" -> profile.with(Scopes.EMAIL).email();
                    case "mobileNumber" -> profile.with(Scopes.MOBILE_NUMBER).mobileNumber();
                    default -> throw unknown(field, "name, givenName, email and mobileNumber");
                });
    }

    @GetMapping("/v2/persons/~current/profile/{field}")
    @Operation(
            summary = "Read the same fields as those of the person speaking",
            description = "A user is one person here.")
    ResponseEntity<JsonNode> readPersonProfile(Grant.ForUser grant, @PathVariable String field) {
        return readAccountProfile(grant, field);
    }

    @ExceptionHandler
    ResponseEntity<Failure> explain(Exception failure) {
        Refusal refusal = Problems.asRefusal(failure);
        return Problems.answer(refusal.status()).body(new Failure(refusal.code(), refusal.getMessage()));
    }

    /** As a tree, so that a string is sent with its quotes. */
    private static ResponseEntity<JsonNode> value(@Nullable Object value) {
        return value == null
                ? ResponseEntity.noContent().build()
                : Problems.answer(200).body(JsonMapper.shared().valueToTree(value));
    }

    private static Refusal unknown(String name, String known) {
        return new Refusal(404, "NOT_FOUND", "There is no '%s'. There are %s.".formatted(name, known));
    }
}

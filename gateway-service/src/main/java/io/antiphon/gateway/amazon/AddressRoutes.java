package io.antiphon.gateway.amazon;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.alexa.Scopes;
import io.antiphon.gateway.web.Problems;
import io.antiphon.gateway.web.Services;
import io.antiphon.messages.dialog.DescribeUser;
import io.antiphon.messages.dialog.Profile;
import io.antiphon.messages.dialog.UserSettings;
import io.antiphon.messages.Refusal;
import io.antiphon.messages.Grant;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/v1/devices/{deviceId}/settings/address")
@Tag(name = "Alexa settings and profile")
class AddressRoutes {

    /** Skills test the fields of an address for null, and do not expect the address itself to be missing. */
    private static final Profile.Address NONE = new Profile.Address(null, null, null, null, null, null, null, null);

    private final Services services;

    record ShortAddress(
            @Nullable String countryCode, @Nullable String postalCode) {}

    record Failure(String type, String message) {}

    AddressRoutes(Services services) {
        this.services = services;
    }

    @GetMapping
    @Operation(summary = "Read the user's address")
    Profile.Address readAddress(Grant.ForUser grant, @PathVariable String deviceId) {
        return address(services.ask(new DescribeUser(grant)), Scopes.FULL_ADDRESS);
    }

    @GetMapping("/countryAndPostalCode")
    @Operation(
            summary = "Read the user's country and postal code",
            description = "The permission for the full address covers this too.")
    ShortAddress readPostalCode(Grant.ForUser grant, @PathVariable String deviceId) {
        UserSettings user = services.ask(new DescribeUser(grant));
        Profile.Address address = address(
                user, user.permissions().contains(Scopes.FULL_ADDRESS) ? Scopes.FULL_ADDRESS : Scopes.POSTAL_CODE);
        return new ShortAddress(address.countryCode(), address.postalCode());
    }

    @ExceptionHandler
    ResponseEntity<Failure> explain(Exception failure) {
        Refusal refusal = Problems.asRefusal(failure);
        // This API has no 401, and the SDKs would call one an unknown error.
        boolean forbidden = refusal.status() == 401 || refusal.status() == 403;
        return Problems.answer(forbidden ? 403 : refusal.status())
                .body(new Failure(forbidden ? "FORBIDDEN" : refusal.code(), refusal.getMessage()));
    }

    private static Profile.Address address(UserSettings user, String scope) {
        return requireNonNullElse(new PermittedProfile(user).with(scope).address(), NONE);
    }
}

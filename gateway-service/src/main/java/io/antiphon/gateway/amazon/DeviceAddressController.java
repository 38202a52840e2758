package io.antiphon.gateway.amazon;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.alexa.PermissionScopes;
import io.antiphon.gateway.web.KafkaServiceClient;
import io.antiphon.gateway.web.ProblemExceptionHandler;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.dialog.ReadUserSettings;
import io.antiphon.messages.dialog.UserProfile;
import io.antiphon.messages.dialog.UserSettings;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Serves Amazon's Device Address API from the user's profile. */
@RestController
@RequestMapping("/v1/devices/{deviceId}/settings/address")
@Tag(name = "Alexa settings and profile")
class DeviceAddressController {

    /** Skills check each field of an address for null, but they do not expect the address itself to be missing. */
    private static final UserProfile.Address EMPTY_ADDRESS =
            new UserProfile.Address(null, null, null, null, null, null, null, null);

    private final KafkaServiceClient services;

    @Schema(name = "ShortAddress")
    record PostalCodeResponse(
            @Nullable String countryCode, @Nullable String postalCode) {}

    record ErrorBody(String type, String message) {}

    DeviceAddressController(KafkaServiceClient services) {
        this.services = services;
    }

    @GetMapping
    @Operation(operationId = "readAddress", summary = "Read the user's address")
    UserProfile.Address readAddress(TokenGrant.ForUser grant, @PathVariable String deviceId) {
        return permittedAddress(services.query(new ReadUserSettings(grant)), PermissionScopes.FULL_ADDRESS);
    }

    @GetMapping("/countryAndPostalCode")
    @Operation(
            operationId = "readPostalCode",
            summary = "Read the user's country and postal code",
            description = "Requires the permission for the country and postal code, or for the full address.")
    PostalCodeResponse readPostalCode(TokenGrant.ForUser grant, @PathVariable String deviceId) {
        UserSettings user = services.query(new ReadUserSettings(grant));
        UserProfile.Address address = permittedAddress(
                user,
                user.permissions().contains(PermissionScopes.FULL_ADDRESS)
                        ? PermissionScopes.FULL_ADDRESS
                        : PermissionScopes.POSTAL_CODE);
        return new PostalCodeResponse(address.countryCode(), address.postalCode());
    }

    @ExceptionHandler
    ResponseEntity<ErrorBody> handleError(Exception failure) {
        ServiceException error = ProblemExceptionHandler.asRefusal(failure);
        // Amazon's API has no status 401, and the SDKs would report a 401 as an unknown error.
        boolean forbidden = error.status() == 401 || error.status() == 403;
        return ProblemExceptionHandler.jsonResponse(forbidden ? 403 : error.status())
                .body(new ErrorBody(forbidden ? "FORBIDDEN" : error.code(), error.getMessage()));
    }

    private static UserProfile.Address permittedAddress(UserSettings user, String scope) {
        return requireNonNullElse(
                new AuthorizedProfileReader(user).requirePermission(scope).address(), EMPTY_ADDRESS);
    }
}

package io.antiphon.gateway.amazon;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.antiphon.alexa.PermissionScopes;
import io.antiphon.gateway.auth.SkillClientCredentials;
import io.antiphon.gateway.web.KafkaServiceClient;
import io.antiphon.gateway.web.ProblemExceptionHandler;
import io.antiphon.gateway.web.RequestIdentifierValidator;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.dialog.IssueClientToken;
import io.antiphon.messages.dialog.IssuedToken;
import io.antiphon.secrets.Encryptor;
import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;
import org.springframework.http.CacheControl;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Issues a skill's own token through the OAuth 2 client credentials grant, as Login with Amazon does. */
@RestController
@Tag(name = "Alexa client tokens")
class ClientTokenController {

    private final KafkaServiceClient services;
    private final Encryptor encryptor;

    @Schema(name = "ClientToken")
    record TokenResponse(
            @JsonProperty("access_token") String accessToken,
            @JsonProperty("token_type") String tokenType,
            @JsonProperty("expires_in") long expiresIn,
            String scope) {}

    record ErrorBody(
            String error, @JsonProperty("error_description") String description) {}

    ClientTokenController(KafkaServiceClient services, Encryptor encryptor) {
        this.services = services;
        this.encryptor = encryptor;
    }

    @PostMapping("/auth/o2/token")
    @Operation(
            operationId = "issueClientToken",
            summary = "Get a token with a skill's client id and client secret",
            requestBody =
                    @io.swagger.v3.oas.annotations.parameters.RequestBody(
                            required = true,
                            content =
                                    @Content(
                                            mediaType = "application/x-www-form-urlencoded",
                                            schema = @Schema(type = "object"))))
    ResponseEntity<TokenResponse> issueClientToken(HttpServletRequest form) {
        if (!requiredField(form, "grant_type").equals("client_credentials")) {
            throw new ServiceException(400, "UNSUPPORTED_GRANT_TYPE", "grant_type must be client_credentials.");
        }
        String scope = requiredField(form, "scope");
        if (!PermissionScopes.CLIENT_SCOPES.contains(scope)) {
            throw new ServiceException(
                    400, "INVALID_SCOPE", "scope must be " + String.join(" or ", PermissionScopes.CLIENT_SCOPES) + ".");
        }
        SkillClientCredentials client = SkillClientCredentials.fromHeader(form)
                .orElseGet(() -> new SkillClientCredentials(
                        requiredField(form, "client_id"), requiredField(form, "client_secret")));
        IssuedToken issued =
                services.query(new IssueClientToken(client.id(), encryptor.encrypt(client.secret()), scope));
        return ResponseEntity.ok()
                .cacheControl(CacheControl.noStore())
                .body(new TokenResponse(encryptor.decrypt(issued.token()), "bearer", issued.expiresInSeconds(), scope));
    }

    /** Amazon's documentation writes the path with a lowercase o, but its SDKs send an uppercase O. */
    @Hidden
    @PostMapping("/auth/O2/token")
    ResponseEntity<TokenResponse> issueClientTokenToSdk(HttpServletRequest form) {
        return issueClientToken(form);
    }

    @ExceptionHandler
    ResponseEntity<ErrorBody> handleError(Exception failure) {
        ServiceException error = ProblemExceptionHandler.asRefusal(failure);
        return ProblemExceptionHandler.jsonResponse(error.status())
                .body(new ErrorBody(
                        error.status() >= 500 ? "server_error" : error.code().toLowerCase(Locale.ROOT),
                        error.getMessage()));
    }

    private static String requiredField(HttpServletRequest form, String name) {
        return RequestIdentifierValidator.requirePrintable("The form field " + name, form.getParameter(name), 1_000);
    }
}

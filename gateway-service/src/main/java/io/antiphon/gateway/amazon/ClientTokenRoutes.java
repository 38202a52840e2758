package io.antiphon.gateway.amazon;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.antiphon.alexa.Scopes;
import io.antiphon.gateway.auth.ClientCredentials;
import io.antiphon.gateway.web.Names;
import io.antiphon.gateway.web.Problems;
import io.antiphon.gateway.web.Services;
import io.antiphon.messages.dialog.IssueClientToken;
import io.antiphon.messages.dialog.IssuedToken;
import io.antiphon.messages.Refusal;
import io.antiphon.secrets.Vault;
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

/** OAuth 2's client-credentials grant, as Login with Amazon serves it. */
@RestController
@Tag(name = "Alexa client tokens")
class ClientTokenRoutes {

    private final Services services;
    private final Vault vault;

    record ClientToken(
            @JsonProperty("access_token") String accessToken,
            @JsonProperty("token_type") String tokenType,
            @JsonProperty("expires_in") long expiresIn,
            String scope) {}

    record Failure(
            String error, @JsonProperty("error_description") String description) {}

    ClientTokenRoutes(Services services, Vault vault) {
        this.services = services;
        this.vault = vault;
    }

    @PostMapping("/auth/o2/token")
    @Operation(
            summary = "Trade a skill's client id and secret for a token",
            requestBody =
                    @io.swagger.v3.oas.annotations.parameters.RequestBody(
                            required = true,
                            content =
                                    @Content(
                                            mediaType = "application/x-www-form-urlencoded",
                                            schema = @Schema(type = "object"))))
    ResponseEntity<ClientToken> issueClientToken(HttpServletRequest form) {
        if (!field(form, "grant_type").equals("client_credentials")) {
            throw new Refusal(400, "UNSUPPORTED_GRANT_TYPE", "grant_type must be client_credentials.");
        }
        String scope = field(form, "scope");
        if (!Scopes.OF_CLIENTS.contains(scope)) {
            throw new Refusal(400, "INVALID_SCOPE", "scope must be " + String.join(" or ", Scopes.OF_CLIENTS) + ".");
        }
        ClientCredentials client = ClientCredentials.fromHeader(form)
                .orElseGet(() -> new ClientCredentials(field(form, "client_id"), field(form, "client_secret")));
        IssuedToken issued = services.ask(new IssueClientToken(client.id(), vault.seal(client.secret()), scope));
        return ResponseEntity.ok()
                .cacheControl(CacheControl.noStore())
                .body(new ClientToken(vault.open(issued.token()), "bearer", issued.expiresInSeconds(), scope));
    }

    /** Amazon's documentation has a small o, and its SDKs send a capital one. */
    @Hidden
    @PostMapping("/auth/O2/token")
    ResponseEntity<ClientToken> issueClientTokenToSdk(HttpServletRequest form) {
        return issueClientToken(form);
    }

    @ExceptionHandler
    ResponseEntity<Failure> explain(Exception failure) {
        Refusal refusal = Problems.asRefusal(failure);
        return Problems.answer(refusal.status())
                .body(new Failure(
                        refusal.status() >= 500
                                ? "server_error"
                                : refusal.code().toLowerCase(Locale.ROOT),
                        refusal.getMessage()));
    }

    private static String field(HttpServletRequest form, String name) {
        return Names.printable("The form field " + name, form.getParameter(name), 1_000);
    }
}

package io.antiphon.gateway.google;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.antiphon.gateway.channel.ChannelWebhookRequest;
import io.antiphon.gateway.jwt.TokenVerificationStep;
import io.antiphon.gateway.partner.ApiKeyAuthenticator;
import io.antiphon.gateway.web.RequestIdentifierValidator;
import io.antiphon.messages.ServiceException;
import io.antiphon.secrets.Secrets;
import java.util.Base64;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/**
 * A skill's settings for a Dialogflow ES or CX agent. A request must carry every credential that is configured.
 *
 * @param intents maps the agent's intent names and tags to the skill's intent names
 * @param sessionEntities if false, dynamic entities are not sent to an ES agent
 * @param endSession if false, a CX session continues when the skill's conversation ends
 * @param richContent if false, a CX agent gets only text
 * @param timeoutSeconds the timeout that is configured for the CX webhook
 */
public record DialogflowSettings(
        @Nullable Basic basic,
        @Nullable Map<String, String> headers,
        @Nullable IdToken idToken,
        @Nullable Map<String, String> intents,
        @Nullable Boolean sessionEntities,
        @Nullable Boolean endSession,
        @Nullable Boolean richContent,
        @Nullable Integer timeoutSeconds) {

    public static final DialogflowSettings NONE =
            new DialogflowSettings(null, null, null, null, null, null, null, null);

    private static final int MIN_SECRET_LENGTH = 16;

    public record Basic(String username, String password) {}

    public record IdToken(String audience, String email) {}

    public DialogflowSettings validated() {
        Map<String, String> secrets = requireNonNullElse(headers, Map.of());
        if (basic == null && idToken == null && secrets.isEmpty()) {
            throw ServiceException.invalid(
                    "Set at least one of basic, headers and idToken, so that the agent can be authenticated.");
        }
        if (Stream.of(
                                basic != null,
                                idToken != null,
                                secrets.keySet().stream().anyMatch("Authorization"::equalsIgnoreCase))
                        .filter(used -> used)
                        .count()
                > 1) {
            throw ServiceException.invalid("Only one of basic, idToken and headers can use the Authorization header.");
        }
        if (basic != null) {
            RequestIdentifierValidator.requirePrintable("basic.username", basic.username(), 200);
            validateSecret("basic.password", basic.password());
        }
        if (idToken != null) {
            RequestIdentifierValidator.requirePrintable("idToken.audience", idToken.audience(), 2000);
            RequestIdentifierValidator.requirePrintable("idToken.email", idToken.email(), 200);
        }
        secrets.forEach((name, value) -> {
            if (!name.matches("[\\w-]{1,100}") || name.equalsIgnoreCase(ApiKeyAuthenticator.HEADER)) {
                throw ServiceException.invalid(
                        "headers cannot have the name '%s'. Use one such as X-Agent-Secret.".formatted(name));
            }
            validateSecret("headers." + name, value);
        });
        GoogleInput.validateRenames(intents);
        if (timeoutSeconds != null && (timeoutSeconds < 2 || timeoutSeconds > 30)) {
            throw ServiceException.invalid("timeoutSeconds must be from 2 to 30.");
        }
        return this;
    }

    public void verify(ChannelWebhookRequest call, GoogleIdTokenVerifier tokens) {
        if (basic != null) {
            String expected =
                    Base64.getEncoder().encodeToString((basic.username() + ":" + basic.password()).getBytes(UTF_8));
            if (!Secrets.constantTimeEquals(
                    call.header(HttpHeaders.AUTHORIZATION).orElse("").replaceFirst("(?i)^basic +", ""), expected)) {
                throw TokenVerificationStep.CREDENTIALS.failed("The user name and password are missing or wrong.");
            }
        }
        if (headers != null
                && !headers.entrySet().stream()
                        .allMatch(header -> Secrets.constantTimeEquals(
                                call.header(header.getKey()).orElse(""), header.getValue()))) {
            throw TokenVerificationStep.CREDENTIALS.failed("A secret header is missing or wrong.");
        }
        if (idToken != null) {
            tokens.verifyAccount(call.token(HttpHeaders.AUTHORIZATION), idToken.audience(), idToken.email());
        }
    }

    private static void validateSecret(String field, String value) {
        if (RequestIdentifierValidator.requirePrintable(field, value, 2000).length() < MIN_SECRET_LENGTH) {
            throw ServiceException.invalid("%s must have at least %d characters.".formatted(field, MIN_SECRET_LENGTH));
        }
    }
}

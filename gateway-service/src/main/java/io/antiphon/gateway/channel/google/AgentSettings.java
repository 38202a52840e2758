package io.antiphon.gateway.channel.google;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.antiphon.gateway.channel.Webhook;
import io.antiphon.gateway.jwt.Check;
import io.antiphon.gateway.partner.KeyCheck;
import io.antiphon.gateway.web.Names;
import io.antiphon.messages.Refusal;
import io.antiphon.secrets.Secrets;
import java.util.Base64;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/**
 * A skill's settings for a Dialogflow agent. Every proof that is given must hold.
 *
 * @param intents our names for the agent's intents and tags
 * @param sessionEntities false keeps dynamic entities from an ES agent
 * @param endSession false keeps a CX session going when the skill's conversation ends
 * @param richContent false gives a CX agent text alone
 * @param timeoutSeconds that of a CX webhook
 */
record AgentSettings(
        @Nullable Basic basic,
        @Nullable Map<String, String> headers,
        @Nullable IdToken idToken,
        @Nullable Map<String, String> intents,
        @Nullable Boolean sessionEntities,
        @Nullable Boolean endSession,
        @Nullable Boolean richContent,
        @Nullable Integer timeoutSeconds) {

    static final AgentSettings NONE = new AgentSettings(null, null, null, null, null, null, null, null);

    private static final int SHORTEST_SECRET = 16;

    record Basic(String username, String password) {}

    record IdToken(String audience, String email) {}

    AgentSettings checked() {
        Map<String, String> secrets = requireNonNullElse(headers, Map.of());
        if (basic == null && idToken == null && secrets.isEmpty()) {
            throw Refusal.invalid(
                    "Give at least one of basic, headers and idToken, for the agent to prove itself with.");
        }
        if (Stream.of(
                                basic != null,
                                idToken != null,
                                secrets.keySet().stream().anyMatch("Authorization"::equalsIgnoreCase))
                        .filter(used -> used)
                        .count()
                > 1) {
            throw Refusal.invalid("Only one of basic, idToken and headers can use the Authorization header.");
        }
        if (basic != null) {
            Names.printable("basic.username", basic.username(), 200);
            secret("basic.password", basic.password());
        }
        if (idToken != null) {
            Names.printable("idToken.audience", idToken.audience(), 2000);
            Names.printable("idToken.email", idToken.email(), 200);
        }
        secrets.forEach((name, value) -> {
            if (!name.matches("[\\w-]{1,100}") || name.equalsIgnoreCase(KeyCheck.HEADER)) {
                throw Refusal.invalid(
                        "headers cannot have the name '%s'. Use one such as X-Agent-Secret.".formatted(name));
            }
            secret("headers." + name, value);
        });
        Heard.checkRenames(intents);
        if (timeoutSeconds != null && (timeoutSeconds < 2 || timeoutSeconds > 30)) {
            throw Refusal.invalid("timeoutSeconds must be from 2 to 30.");
        }
        return this;
    }

    void verify(Webhook call, IdTokens tokens) {
        if (basic != null) {
            String expected =
                    Base64.getEncoder().encodeToString((basic.username() + ":" + basic.password()).getBytes(UTF_8));
            if (!Secrets.same(
                    call.header(HttpHeaders.AUTHORIZATION).orElse("").replaceFirst("(?i)^basic +", ""), expected)) {
                throw Check.CREDENTIALS.failed("The user name and password are missing or wrong.");
            }
        }
        if (headers != null
                && !headers.entrySet().stream()
                        .allMatch(header ->
                                Secrets.same(call.header(header.getKey()).orElse(""), header.getValue()))) {
            throw Check.CREDENTIALS.failed("A secret header is missing or wrong.");
        }
        if (idToken != null) {
            tokens.verifyAccount(call.token(HttpHeaders.AUTHORIZATION), idToken.audience(), idToken.email());
        }
    }

    private static void secret(String field, String value) {
        if (Names.printable(field, value, 2000).length() < SHORTEST_SECRET) {
            throw Refusal.invalid("%s must have at least %d characters.".formatted(field, SHORTEST_SECRET));
        }
    }
}

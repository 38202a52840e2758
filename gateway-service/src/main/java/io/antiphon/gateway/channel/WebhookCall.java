package io.antiphon.gateway.channel;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;

/**
 * A platform's call, as it arrived.
 *
 * @param body the exact bytes, which are what a signature covers
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record WebhookCall(HttpServletRequest request, HttpServletResponse response, byte[] body, JsonNode json) {

    private static final Pattern BEARER = Pattern.compile("(?i)^bearer +");

    public Optional<String> header(String name) {
        return Optional.ofNullable(request.getHeader(name));
    }

    /** A header's token, with or without the word Bearer before it. */
    public Optional<String> token(String header) {
        return header(header)
                .map(value -> BEARER.matcher(value.strip()).replaceFirst(""))
                .filter(token -> !token.isEmpty());
    }
}

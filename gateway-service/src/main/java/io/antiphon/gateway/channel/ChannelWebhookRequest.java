package io.antiphon.gateway.channel;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;

/**
 * An HTTP request to a channel's webhook, as it arrived.
 *
 * @param body the exact bytes of the body, which a signature covers
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ChannelWebhookRequest(
        HttpServletRequest request, HttpServletResponse response, byte[] body, JsonNode json) {

    private static final Pattern BEARER = Pattern.compile("(?i)^bearer +");

    public Optional<String> header(String name) {
        return Optional.ofNullable(request.getHeader(name));
    }

    /** Returns the token in a header. The word Bearer before the token is optional. */
    public Optional<String> token(String header) {
        return header(header)
                .map(value -> BEARER.matcher(value.strip()).replaceFirst(""))
                .filter(token -> !token.isEmpty());
    }
}

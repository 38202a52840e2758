package io.antiphon.gateway.web;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The caller's idempotency key for a write, if there is one. A key applies only to the method and path that it was sent
 * with.
 */
public record IdempotencyKey(String route, @Nullable String key) {

    public static final String HEADER = "Idempotency-Key";

    public static final IdempotencyKey NONE = new IdempotencyKey("", null);

    public static IdempotencyKey of(HttpServletRequest request) {
        String key = request.getHeader(HEADER);
        return new IdempotencyKey(
                request.getMethod() + " " + request.getRequestURI(),
                key == null ? null : RequestIdentifierValidator.requirePrintable(HEADER, key, 255));
    }

    public IdempotencyKey orElse(Optional<String> fallback) {
        return key != null ? this : new IdempotencyKey(route, fallback.orElse(null));
    }

    /** Returns the id by which the owning service recognizes a repeated command. */
    public @Nullable String id() {
        return key == null ? null : route + " " + key;
    }
}

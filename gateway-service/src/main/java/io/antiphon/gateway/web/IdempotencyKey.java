package io.antiphon.gateway.web;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The caller's name for a write, if they gave one. It counts only on the method and path that it came with. */
public record IdempotencyKey(String route, @Nullable String key) {

    public static final String HEADER = "Idempotency-Key";

    public static final IdempotencyKey NONE = new IdempotencyKey("", null);

    public static IdempotencyKey of(HttpServletRequest request) {
        String key = request.getHeader(HEADER);
        return new IdempotencyKey(
                request.getMethod() + " " + request.getRequestURI(),
                key == null ? null : InputValidator.requirePrintable(HEADER, key, 255));
    }

    public IdempotencyKey orElse(Optional<String> fallback) {
        return key != null ? this : new IdempotencyKey(route, fallback.orElse(null));
    }

    @Nullable
    String id() {
        return key == null ? null : route + " " + key;
    }
}

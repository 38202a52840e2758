package io.antiphon.gateway.web;

import io.antiphon.messages.ServiceException;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The optional JSON body of a request that rotates a secret. */
@Schema(name = "Rotation")
public record SecretRotationBody(
        @Schema(
                type = "string",
                description =
                        "How long the old secret keeps working, as an ISO 8601 duration. By default it stops working immediately.")
        @Nullable
        Duration overlap) {

    private static final Duration MAX_OVERLAP = Duration.ofDays(30);

    public static Duration overlapOf(@Nullable SecretRotationBody body) {
        Duration overlap = body == null || body.overlap() == null ? Duration.ZERO : body.overlap();
        if (overlap.isNegative() || overlap.compareTo(MAX_OVERLAP) > 0) {
            throw ServiceException.invalid("overlap must be from PT0S to P30D.");
        }
        return overlap;
    }
}

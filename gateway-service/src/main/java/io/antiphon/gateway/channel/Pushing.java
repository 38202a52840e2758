package io.antiphon.gateway.channel;

import io.antiphon.messages.gateway.Push;
import io.antiphon.messages.Refusal;
import io.antiphon.outbound.Outbound;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A channel whose platform lets a skill write to a user unasked. */
public interface Pushing {

    /**
     * Throws a {@link Refusal} as {@link Push} describes.
     *
     * @param address as the channel stored it with a turn. Null for everyone whom the platform knows to have subscribed
     */
    void push(Connection connection, @Nullable JsonNode address, Push.Content content);

    /** For an answer of the platform's that is no success. */
    static Refusal refusal(String platform, Outbound.Response response, String detail, Instant now) {
        int status = response.status();
        boolean mayPass = status >= 500 || Set.of(401, 408, 429).contains(status);
        return new Refusal(
                mayPass ? 502 : 422,
                "PLATFORM_REFUSED",
                "%s answered with HTTP status %d %s"
                                .formatted(platform, status, detail)
                                .strip() + ".",
                Map.of(Push.RETRY_AFTER, response.retryAfter(now).toSeconds()));
    }

    static Refusal unwanted() {
        return new Refusal(404, "NOT_CONNECTED", "The skill's settings do not let the channel push this.");
    }
}

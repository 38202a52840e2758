package io.antiphon.gateway.channel;

import io.antiphon.messages.ServiceException;
import io.antiphon.messages.gateway.PushToChannel;
import io.antiphon.outbound.OutboundHttpClient;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A channel whose platform lets a skill write to a user unasked. */
public interface PushChannel {

    /**
     * Throws a {@link ServiceException} as {@link PushToChannel} describes.
     *
     * @param address as the channel stored it with a turn. Null for everyone whom the platform knows to have subscribed
     */
    void push(SkillChannelSettings skillChannelSettings, @Nullable JsonNode address, PushToChannel.Content content);

    /** For an answer of the platform's that is no success. */
    static ServiceException platformError(
            String platform, OutboundHttpClient.Response response, String detail, Instant now) {
        int status = response.status();
        boolean mayPass = status >= 500 || Set.of(401, 408, 429).contains(status);
        return new ServiceException(
                mayPass ? 502 : 422,
                "PLATFORM_REFUSED",
                "%s answered with HTTP status %d %s"
                                .formatted(platform, status, detail)
                                .strip() + ".",
                Map.of(PushToChannel.RETRY_AFTER, response.retryAfter(now).toSeconds()));
    }

    static ServiceException notConfigured() {
        return new ServiceException(404, "NOT_CONNECTED", "The skill's settings do not let the channel push this.");
    }
}

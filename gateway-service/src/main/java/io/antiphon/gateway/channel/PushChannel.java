package io.antiphon.gateway.channel;

import io.antiphon.messages.ServiceException;
import io.antiphon.messages.gateway.PushToChannel;
import io.antiphon.outbound.OutboundHttpClient;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A channel whose platform lets a skill send a message to a user outside a turn. */
public interface PushChannel {

    /**
     * Sends the message. The status of a thrown exception tells events-publisher whether to retry.
     *
     * @param address the address that the channel stored during a turn, or null to reach all subscribers that the
     *     platform knows
     */
    void push(SkillChannelSettings channelSettings, @Nullable JsonNode address, PushToChannel.Content content);

    /** Converts a platform's error response to status 502 if a retry may succeed, and to status 422 if it cannot. */
    static ServiceException platformError(
            String platform, OutboundHttpClient.Response response, String detail, Instant now) {
        int status = response.status();
        boolean retryable = status >= 500 || Set.of(401, 408, 429).contains(status);
        return new ServiceException(
                retryable ? 502 : 422,
                "PLATFORM_REFUSED",
                "%s answered with HTTP status %d %s"
                                .formatted(platform, status, detail)
                                .strip() + ".",
                Map.of(PushToChannel.RETRY_AFTER, response.retryAfter(now).toSeconds()));
    }

    static ServiceException notConfigured() {
        return new ServiceException(
                404, "NOT_CONNECTED", "The skill's channel settings do not allow this message to be pushed.");
    }
}

package io.antiphon.conversation;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * One thing that a user said or did, or an event that concerns them.
 *
 * <pre>{@code
 * if (turn.input() instanceof Intent intent && intent.is("OrderIntent")) {
 *     return Reply.say("One " + intent.value("drink").orElse("coffee") + ", coming up.");
 * }
 * }</pre>
 *
 * @param channel where it came from, such as {@code rest} or {@code alexa}
 * @param userId who it is about, unique within the partner
 * @param locale the language to answer in. A channel that does not know gives {@link Locale#ROOT}, which the platform
 *     replaces before a skill sees the turn
 * @param nativeRequest the request as the channel received it, for what this type does not model. Do not change it
 */
public record Turn(
        String channel,
        String userId,
        Locale locale,
        Device device,
        Input input,
        @Nullable JsonNode nativeRequest) {

    public Turn {
        // Jackson reads a JSON null as a node.
        nativeRequest = nativeRequest == null || nativeRequest.isNull() ? null : nativeRequest;
    }

    /** A turn from a device with no special abilities and in no particular locale. */
    public static Turn of(String channel, String userId, Input input) {
        return new Turn(channel, userId, Locale.ROOT, Device.PLAIN, input, null);
    }

    public Turn withUserId(String userId) {
        return new Turn(channel, userId, locale, device, input, nativeRequest);
    }

    public Turn withLocale(Locale locale) {
        return new Turn(channel, userId, locale, device, input, nativeRequest);
    }

    public Turn withDevice(Device device) {
        return new Turn(channel, userId, locale, device, input, nativeRequest);
    }

    public Turn withInput(Input input) {
        return new Turn(channel, userId, locale, device, input, nativeRequest);
    }

    public Turn withNativeRequest(@Nullable JsonNode nativeRequest) {
        return new Turn(channel, userId, locale, device, input, nativeRequest);
    }

    /** Leaves out the native request, which may hold tokens, and the user's words. */
    @Override
    public String toString() {
        return "Turn[" + input.getClass().getSimpleName() + " on " + channel + "]";
    }
}

package io.antiphon.conversation;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * One input to a skill: something that a user said or did, or an event about that user.
 *
 * <pre>{@code
 * if (turn.input() instanceof Intent intent && intent.is("OrderIntent")) {
 *     return Reply.say("One " + intent.value("drink").orElse("coffee") + ", coming up.");
 * }
 * }</pre>
 *
 * @param channel where the turn came from, such as {@code rest} or {@code alexa}
 * @param userId the user's id, which is unique within the partner
 * @param locale the language to answer in. If the channel does not know it, it is {@link Locale#ROOT}, which the
 *     platform replaces before a skill sees the turn
 * @param nativeRequest the request in the channel's own format, for data that this record lacks. Do not modify it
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

    /** Creates a turn from a {@link Device#PLAIN} device, with no locale. */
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

    /** Omits the user's words and the native request, which may contain tokens, so that a turn is safe to log. */
    @Override
    public String toString() {
        return "Turn[" + input.getClass().getSimpleName() + " on " + channel + "]";
    }
}

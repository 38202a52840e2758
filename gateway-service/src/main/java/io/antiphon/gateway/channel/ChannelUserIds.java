package io.antiphon.gateway.channel;

import io.antiphon.gateway.web.RequestIdentifierValidator;
import io.antiphon.messages.ServiceException;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the ids of a channel's users apart from the ids of a partner's own users. The id of a channel's user is called
 * an identity, and starts with the channel's name and a colon.
 */
public final class ChannelUserIds {

    private static final Set<String> PREFIXED_CHANNELS = InstalledChannels.all().stream()
            .filter(ChannelComponent::hasOwnUserIds)
            .map(ChannelComponent::name)
            .collect(Collectors.toUnmodifiableSet());

    private ChannelUserIds() {}

    /** Validates the id of one of a partner's own users, which must not look like an identity. */
    public static String requirePartnerUserId(@Nullable String userId) {
        String id = RequestIdentifierValidator.requireUserId(userId);
        if (isIdentity(id)) {
            throw ServiceException.invalid(
                    "Ids that start with '%s' belong to that channel's users. Use an id of your own, and link the channel's id to it."
                            .formatted(id.substring(0, id.indexOf(':') + 1)));
        }
        return id;
    }

    /** Validates the id of a channel's user. */
    public static String requireChannelIdentity(String identity) {
        if (!isIdentity(RequestIdentifierValidator.requireUserId(identity))) {
            throw ServiceException.invalid(
                    "An identity is a channel's name, a colon and that channel's id for the user, such as alexa:amzn1.ask.account.1234.");
        }
        return identity;
    }

    /** Converts the user id in a channel's request to the id under which Antiphon knows the user. */
    static String qualify(String channel, String userId) {
        return PREFIXED_CHANNELS.contains(channel)
                ? RequestIdentifierValidator.requireUserId(channel + ":" + userId)
                : requirePartnerUserId(userId);
    }

    private static boolean isIdentity(String id) {
        int colon = id.indexOf(':');
        return colon > 0 && PREFIXED_CHANNELS.contains(id.substring(0, colon));
    }
}

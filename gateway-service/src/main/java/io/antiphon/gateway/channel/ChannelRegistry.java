package io.antiphon.gateway.channel;

import io.antiphon.gateway.web.InputValidator;
import io.antiphon.messages.ServiceException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** All the channels there are. */
@Component
public class ChannelRegistry {

    private final Map<String, Channel> byName = new TreeMap<>();

    ChannelRegistry(List<Channel> channels) {
        channels.forEach(channel -> byName.put(channel.name(), channel));
    }

    /** Checks the id of one of a partner's own users, which must not be taken for a channel's. */
    public String requirePartnerUserId(@Nullable String userId) {
        String id = InputValidator.requireUserId(userId);
        if (isIdentity(id)) {
            throw ServiceException.invalid(
                    "Ids that start with '%s' belong to that channel's users. Use an id of your own, and link theirs to it."
                            .formatted(id.substring(0, id.indexOf(':') + 1)));
        }
        return id;
    }

    /** Checks the id of a channel's user. */
    public String requireChannelIdentity(String identity) {
        if (!isIdentity(InputValidator.requireUserId(identity))) {
            throw ServiceException.invalid(
                    "An identity is a channel's name, a colon and that channel's id for the user, such as alexa:amzn1.ask.account.1234.");
        }
        return identity;
    }

    Channel require(String name) {
        Channel channel = byName.get(name);
        if (channel == null) {
            throw new ServiceException(
                    404,
                    "UNKNOWN_CHANNEL",
                    "There is no channel '%s'. The channels are: %s."
                            .formatted(name, String.join(", ", byName.keySet())));
        }
        return channel;
    }

    void rejectIfForAnotherChannel(Channel addressed, JsonNode body) {
        if (addressed.matchesRequest(body)) {
            return;
        }
        byName.values().stream()
                .filter(other -> other.matchesRequest(body))
                .findFirst()
                .ifPresent(other -> {
                    throw new ServiceException(
                            400,
                            "WRONG_CHANNEL",
                            "This is a request of %1$s, and the route is that of %2$s. Send it to the skill's /channels/%1$s."
                                    .formatted(other.name(), addressed.name()));
                });
    }

    private boolean isIdentity(String id) {
        int colon = id.indexOf(':');
        return colon > 0
                && Optional.ofNullable(byName.get(id.substring(0, colon)))
                        .filter(Channel::hasOwnUserIds)
                        .isPresent();
    }
}

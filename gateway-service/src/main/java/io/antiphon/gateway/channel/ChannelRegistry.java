package io.antiphon.gateway.channel;

import io.antiphon.messages.ServiceException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** Finds the {@link Channel} bean that a request is for. */
@Component
public class ChannelRegistry {

    private final Map<String, Channel> byName = new TreeMap<>();

    ChannelRegistry(List<Channel> channels) {
        channels.forEach(channel -> byName.put(channel.name(), channel));
        // A channel that the scan misses would take requests, but its users' ids would get no prefix.
        List<String> declared =
                InstalledChannels.all().stream().map(ChannelComponent::name).toList();
        if (declared.size() != channels.size() || !byName.keySet().containsAll(declared)) {
            throw new IllegalStateException(
                    "Each channel needs a unique name and its own subpackage of io.antiphon.gateway.channel. The beans are %s, but the subpackages declare %s."
                            .formatted(channels.stream().map(Channel::name).toList(), declared));
        }
    }

    public Channel require(String name) {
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

    /** Rejects a body in the format of another channel, and names the route that it should be sent to. */
    void rejectIfForAnotherChannel(Channel addressed, JsonNode body) {
        if (addressed.matchesRequest(body)) {
            return;
        }
        for (Channel other : byName.values()) {
            if (other.matchesRequest(body)) {
                throw new ServiceException(
                        400,
                        "WRONG_CHANNEL",
                        "This is a request of %1$s, but it was sent to the route of %2$s. Send it to the skill's /channels/%1$s."
                                .formatted(other.name(), addressed.name()));
            }
        }
    }
}

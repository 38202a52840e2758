package io.antiphon.gateway.channel;

import io.antiphon.messages.ServiceException;
import io.antiphon.messages.SkillRef;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A skill and its settings for one channel. The settings are null if the skill is not connected to the channel. */
public record SkillChannelSettings(
        SkillRef skill, String channel, @Nullable JsonNode json) {

    public <T> Optional<T> find(Class<T> type) {
        return Optional.ofNullable(json).map(stored -> JsonMapper.shared().treeToValue(stored, type));
    }

    public <T> T require(Class<T> type) {
        return find(type)
                .orElseThrow(() -> new ServiceException(
                        403,
                        "NOT_CONNECTED",
                        "The skill is not connected to %s. Its owner connects it with a PUT to this route, or sends X-Api-Key to simulate a request."
                                .formatted(channel)));
    }
}

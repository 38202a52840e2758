package io.antiphon.gateway.channel;

import io.antiphon.messages.SkillRef;
import io.antiphon.messages.Refusal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A skill, with its settings for one channel if it has any. */
public record Connection(
        SkillRef skill, String channel, @Nullable JsonNode json) {

    public <T> Optional<T> settings(Class<T> type) {
        return Optional.ofNullable(json).map(stored -> JsonMapper.shared().treeToValue(stored, type));
    }

    public <T> T require(Class<T> type) {
        return settings(type)
                .orElseThrow(() -> new Refusal(
                        403,
                        "NOT_CONNECTED",
                        "The skill is not connected to %s. Its owner connects it with a PUT to this route, or sends X-Api-Key to simulate a request."
                                .formatted(channel)));
    }
}

package io.antiphon.dialog.turn;

import jakarta.validation.constraints.Positive;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;
import org.springframework.validation.annotation.Validated;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * @param maxDepth skills that may wait for each other in one conversation
 * @param maxPayload of a task's input, and of its result
 */
@Validated
@ConfigurationProperties("antiphon.connections")
record ConnectionProperties(
        @DefaultValue("3") @Positive int maxDepth,
        @DefaultValue("64KB") DataSize maxPayload) {
    Optional<String> sizeFault(String what, @Nullable JsonNode payload) {
        int size = JsonMapper.shared().writeValueAsBytes(payload).length;
        return size <= maxPayload.toBytes()
                ? Optional.empty()
                : Optional.of("%s has %d bytes, and the limit is %d (antiphon.connections.max-payload)."
                        .formatted(what, size, maxPayload.toBytes()));
    }
}

package io.antiphon.dialog.connection;

import jakarta.validation.constraints.Positive;
import java.util.Optional;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;
import org.springframework.validation.annotation.Validated;
import tools.jackson.databind.json.JsonMapper;

/**
 * The limits of connections between skills.
 *
 * @param maxDepth how many skills may be waiting for each other in one conversation
 * @param maxPayload the largest size of a task's input, and of its result
 */
@Validated
@ConfigurationProperties("antiphon.connections")
record ConnectionProperties(
        @DefaultValue("3") @Positive int maxDepth,
        @DefaultValue("64KB") DataSize maxPayload) {

    /** Returns an error message if the payload is too large as JSON. */
    Optional<String> sizeError(String name, Object payload) {
        int size = JsonMapper.shared().writeValueAsBytes(payload).length;
        return size <= maxPayload.toBytes()
                ? Optional.empty()
                : Optional.of("%s has %d bytes, and the limit is %d (antiphon.connections.max-payload)."
                        .formatted(name, size, maxPayload.toBytes()));
    }
}

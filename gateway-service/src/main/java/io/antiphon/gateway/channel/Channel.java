package io.antiphon.gateway.channel;

import static java.util.Objects.requireNonNull;

import io.antiphon.conversation.Reply;
import io.antiphon.messages.ServiceException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import tools.jackson.databind.JsonNode;

/**
 * Converts between one platform's webhook format and Antiphon's turns. An implementation is annotated with
 * {@link ChannelComponent}. {@link ChannelController} calls {@link #verify} and then {@link #handle} for each request.
 *
 * <p>Each method rejects invalid input by throwing a {@link ServiceException}.
 */
public interface Channel {

    /** Returns the name in the class's {@link ChannelComponent} annotation. */
    default String name() {
        return requireNonNull(getClass().getAnnotation(ChannelComponent.class), "A channel needs @ChannelComponent")
                .name();
    }

    /** Whether the body looks like a request of this platform. This is used to explain a request to the wrong route. */
    boolean matchesRequest(JsonNode body);

    /** Validates the settings that a partner sends for a skill, and returns the object to store as JSON. */
    Object validateSettings(JsonNode settings);

    /**
     * Verifies that the request comes from the platform and is meant for the skill. It must reject a request for a skill
     * that has no settings.
     */
    void verify(ChannelWebhookRequest call, SkillChannelSettings settings);

    /**
     * Reads the request as a {@link ChannelTurn}, runs it with {@link DialogClient}, and renders the result.
     *
     * @return the response, or null if the channel has written the response itself
     */
    @Nullable
    ResponseEntity<JsonNode> handle(ChannelWebhookRequest call, VerifiedWebhookContext context);

    /** Runs a turn of the simulations route as the platform would, and returns the reply as the user would get it. */
    Reply simulate(ChannelSimulation simulation);
}

package io.antiphon.gateway.channel;

import io.antiphon.conversation.Reply;
import io.antiphon.messages.ServiceException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import tools.jackson.databind.JsonNode;

/** Speaks one platform's webhook format. Each method refuses what it cannot accept by throwing a {@link ServiceException}. */
public interface Channel {

    /** Its name in routes. */
    String name();

    /** Whether the body has the shape of its platform's requests. */
    boolean matchesRequest(JsonNode body);

    /** Checks the settings that a partner gives for a skill, and returns them as they are to be stored. */
    Object validateSettings(JsonNode settings);

    /** Makes sure that the call is from the platform, and meant for the skill. A skill with no settings must be refused. */
    void verify(WebhookCall call, SkillChannelSettings skillChannelSettings);

    /** Takes the call's turn, if it has one, and gives the response. Null if it has written that itself. */
    @Nullable
    ResponseEntity<JsonNode> handle(WebhookCall call, TurnSender turnSender);

    /** Plays its platform's part in a turn that the skill's owner has made up. Gives the reply as far as it would be shown. */
    Reply simulate(ChannelSimulation simulation);

    /** If not, its users are the partner's, and their ids do not get its name before them. */
    default boolean hasOwnUserIds() {
        return true;
    }
}

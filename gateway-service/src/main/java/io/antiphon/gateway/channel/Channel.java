package io.antiphon.gateway.channel;

import io.antiphon.conversation.Reply;
import io.antiphon.messages.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import tools.jackson.databind.JsonNode;

/** Speaks one platform's webhook format. Each method refuses what it cannot accept by throwing a {@link Refusal}. */
public interface Channel {

    /** Its name in routes. */
    String name();

    /** Whether the body has the shape of its platform's requests. */
    boolean recognises(JsonNode body);

    /** Checks the settings that a partner gives for a skill, and returns them as they are to be stored. */
    Object checkSettings(JsonNode settings);

    /** Makes sure that the call is from the platform, and meant for the skill. A skill with no settings must be refused. */
    void verify(Webhook call, Connection connection);

    /** Takes the call's turn, if it has one, and gives the response. Null if it has written that itself. */
    @Nullable
    ResponseEntity<JsonNode> answer(Webhook call, Line line);

    /** Plays its platform's part in a turn that the skill's owner has made up. Gives the reply as far as it would be shown. */
    Reply simulate(Simulation simulation);

    /** If not, its users are the partner's, and their ids do not get its name before them. */
    default boolean hasUsersOfItsOwn() {
        return true;
    }
}

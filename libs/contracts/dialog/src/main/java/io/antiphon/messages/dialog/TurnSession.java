package io.antiphon.messages.dialog;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** Says where the state of a turn's conversation is kept. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(name = "stored", value = TurnSession.Stored.class),
    @JsonSubTypes.Type(name = "carried", value = TurnSession.Carried.class),
    @JsonSubTypes.Type(name = "none", value = TurnSession.None.class)
})
public sealed interface TurnSession {

    /**
     * Antiphon stores the conversation. The turn continues the user's open conversation if that has the same
     * thread, and otherwise starts a new one.
     *
     * @param thread the channel's own id for the conversation, if it has one
     * @param recognition how the channel chose the turn's intent, if it has its own language understanding
     * @param bringsInbox whether unread inbox items are added to the reply, except those already pushed on this channel
     */
    record Stored(@Nullable String thread, @Nullable ChannelRecognition recognition, boolean bringsInbox)
            implements TurnSession {}

    /**
     * The session's attributes travel with each request. Alexa sends its turns this way. A skill also gets every session in
     * this form, even if Antiphon stores the conversation.
     */
    record Carried(String id, boolean isNew, ObjectNode attributes) implements TurnSession {}

    /** There is no conversation, because the turn is an event outside any conversation. */
    record None() implements TurnSession {}
}

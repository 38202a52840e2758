package io.antiphon.messages.dialog;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** Who keeps the conversation that a turn belongs to. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(name = "stored", value = TurnSession.Stored.class),
    @JsonSubTypes.Type(name = "carried", value = TurnSession.Carried.class),
    @JsonSubTypes.Type(name = "none", value = TurnSession.None.class)
})
public sealed interface TurnSession {

    /**
     * We do. The turn continues the user's open conversation if that has the same thread, or else starts one.
     *
     * @param thread names the channel's own conversation, if it has such a thing
     * @param recognition how the channel's platform came by the turn's intent, if it has understanding of its own
     * @param bringsInbox whether unread items come with the reply, unless they were pushed on this channel
     */
    record Stored(@Nullable String thread, @Nullable ChannelRecognition recognition, boolean bringsInbox)
            implements TurnSession {}

    /** The channel does, and sends its attributes with each turn. */
    record Carried(String id, boolean isNew, ObjectNode attributes) implements TurnSession {}

    /** Nobody: the turn is an event outside any conversation. */
    record None() implements TurnSession {}
}

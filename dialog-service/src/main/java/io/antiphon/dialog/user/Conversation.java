package io.antiphon.dialog.user;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.antiphon.conversation.Device;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Speech;
import io.antiphon.conversation.Turn;
import io.antiphon.dialogmanager.DialogMemory;
import io.antiphon.messages.dialog.TurnSession;
import java.time.Instant;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * An open conversation between a user and a skill. It is stored as this record's JSON, so a new component needs a
 * default.
 *
 * @param thread the channel's own id for the conversation, if the channel has one
 * @param attributes the skill's session attributes
 * @param newToSkill true until the skill has been called in this conversation. The dialog model can collect slots
 *     before that
 * @param reprompt what the user is told if they stay silent. It is kept for remote skills, and for a task that was
 *     started in the background
 * @param expiresAt by the platform's clock
 * @param connection the task that this skill has asked another skill to do, if any
 * @param assignedTask the task that this skill is doing, if any
 */
public record Conversation(
        String id,
        String channel,
        @Nullable String thread,
        Locale locale,
        Device device,
        ObjectNode attributes,
        boolean newToSkill,
        DialogMemory dialog,
        @Nullable Speech reprompt,
        Instant expiresAt,
        @JsonProperty("handover") @Nullable RequesterSideConnection connection,
        @JsonProperty("assignment") @Nullable ProviderSideConnection assignedTask) {

    public static String newId() {
        return "antiphon.session." + UUID.randomUUID();
    }

    /** Starts a conversation that only holds a connection. The skill has not been told about it. */
    public static Conversation forConnection(Turn turn, @Nullable String thread, Instant expiresAt) {
        return new Conversation(
                newId(),
                turn.channel(),
                thread,
                turn.locale(),
                turn.device(),
                JsonNodeFactory.instance.objectNode(),
                true,
                DialogMemory.EMPTY,
                null,
                expiresAt,
                null,
                null);
    }

    /** Returns a copy with some components changed, as in {@code change(next -> next.expiresAt = later)}. */
    public Conversation change(Consumer<Changes> changes) {
        var next = new Changes(this);
        changes.accept(next);
        return new Conversation(
                id,
                next.channel,
                next.thread,
                locale,
                next.device,
                next.attributes,
                newToSkill,
                dialog,
                next.reprompt,
                next.expiresAt,
                next.connection,
                next.assignedTask);
    }

    /** Creates a turn that the platform sends in this conversation, such as the event that ends it. */
    public Turn createTurn(String userId, Input input) {
        return new Turn(channel, userId, locale, device, input, null);
    }

    public boolean isExpired(Instant now) {
        return !now.isBefore(expiresAt);
    }

    /** Returns the session that the skill gets with its next call. */
    public TurnSession.Carried toSession() {
        return new TurnSession.Carried(id, newToSkill, attributes);
    }

    /** The components that {@link #change} can set. Each starts with the conversation's current value. */
    public static final class Changes {
        public String channel;
        public @Nullable String thread;
        public Device device;
        public ObjectNode attributes;
        public @Nullable Speech reprompt;
        public Instant expiresAt;
        public @Nullable RequesterSideConnection connection;
        public @Nullable ProviderSideConnection assignedTask;

        private Changes(Conversation current) {
            channel = current.channel;
            thread = current.thread;
            device = current.device;
            attributes = current.attributes;
            reprompt = current.reprompt;
            expiresAt = current.expiresAt;
            connection = current.connection;
            assignedTask = current.assignedTask;
        }
    }
}

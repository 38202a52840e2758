package io.antiphon.dialog.user;

import io.antiphon.conversation.Device;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Speech;
import io.antiphon.conversation.Turn;
import io.antiphon.dialogmanager.DialogMemory;
import io.antiphon.messages.dialog.TurnSession;
import java.time.Instant;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * A conversation that we keep. It is stored as this record's JSON, so a new component needs a default.
 *
 * @param thread the channel's name for it
 * @param reprompt what a remote skill's user is told if they stay silent
 * @param newToSkill whether the dialog model has done all the talking so far
 * @param expiresAt by the platform's clock
 * @param handover a task that the user is being handed to another skill for
 * @param assignment a task that this skill is doing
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
        @Nullable OutgoingConnection handover,
        @Nullable AssignedTask assignment) {

    /** One that only holds a connection. */
    public static Conversation forConnection(Turn turn, @Nullable String thread, Instant expiresAt) {
        return new Conversation(
                "antiphon.session." + UUID.randomUUID(),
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

    public Conversation with(@Nullable OutgoingConnection other) {
        return new Conversation(
                id,
                channel,
                thread,
                locale,
                device,
                attributes,
                newToSkill,
                dialog,
                reprompt,
                expiresAt,
                other,
                assignment);
    }

    public Conversation with(@Nullable AssignedTask other) {
        return new Conversation(
                id,
                channel,
                thread,
                locale,
                device,
                attributes,
                newToSkill,
                dialog,
                reprompt,
                expiresAt,
                handover,
                other);
    }

    public Conversation with(ObjectNode other) {
        return new Conversation(
                id,
                channel,
                thread,
                locale,
                device,
                other,
                newToSkill,
                dialog,
                reprompt,
                expiresAt,
                handover,
                assignment);
    }

    public Conversation repeating(@Nullable Speech words) {
        return new Conversation(
                id,
                channel,
                thread,
                locale,
                device,
                attributes,
                newToSkill,
                dialog,
                words,
                expiresAt,
                handover,
                assignment);
    }

    public Conversation until(Instant time) {
        return new Conversation(
                id,
                channel,
                thread,
                locale,
                device,
                attributes,
                newToSkill,
                dialog,
                reprompt,
                time,
                handover,
                assignment);
    }

    public Conversation takenUpBy(Turn turn, @Nullable String itsThread) {
        return new Conversation(
                id,
                turn.channel(),
                itsThread,
                locale,
                turn.device(),
                attributes,
                newToSkill,
                dialog,
                reprompt,
                expiresAt,
                handover,
                assignment);
    }

    /** One of ours in it, which no user took. */
    public Turn createTurn(String userId, Input input) {
        return new Turn(channel, userId, locale, device, input, null);
    }

    public boolean isExpired(Instant now) {
        return !now.isBefore(expiresAt);
    }

    /** As the skill sees it on its next call. */
    public TurnSession.Carried toSession() {
        return new TurnSession.Carried(id, newToSkill, attributes);
    }
}

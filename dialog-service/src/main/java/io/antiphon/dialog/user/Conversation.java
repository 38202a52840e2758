package io.antiphon.dialog.user;

import io.antiphon.conversation.Device;
import io.antiphon.conversation.Speech;
import io.antiphon.dialogmodel.DialogMemory;
import io.antiphon.messages.dialog.Session;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * A conversation that we keep. It is stored as this record's JSON, so a new component needs a default.
 *
 * @param thread the channel's name for it
 * @param reprompt what a remote skill's user is told if they stay silent
 * @param newToSkill whether the dialog model has done all the talking so far
 * @param expiresAt by the platform's clock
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
        Instant expiresAt) {

    public boolean isExpired(Instant now) {
        return !now.isBefore(expiresAt);
    }

    /** As the skill sees it on its next call. */
    public Session.Carried continued() {
        return new Session.Carried(id, newToSkill, attributes);
    }
}

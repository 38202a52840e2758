package io.antiphon.messages.dialog;

import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import io.antiphon.messages.UserRef;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

@Message(owner = "dialog", name = "ExportUser")
public record ExportUser(UserRef user) implements Query<ExportUser.Export> {

    /** The storage is JSON, and is null in the answer of a release that had none. */
    public record Export(
            UserSettings settings,
            ObjectNode data,
            @Nullable OpenConversation conversation,
            List<String> identities,
            Map<String, EncryptedText> addresses,
            @Nullable EncryptedText storage) {}

    public record OpenConversation(String sessionId, ObjectNode attributes, ObjectNode dialog, Instant expiresAt) {}

    @Override
    public String key() {
        return user.key();
    }
}

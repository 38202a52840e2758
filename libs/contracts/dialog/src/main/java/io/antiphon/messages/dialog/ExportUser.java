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

/** Returns everything that dialog-service stores about one user of one skill. */
@Message(owner = "dialog", name = "ExportUser")
public record ExportUser(UserRef user) implements Query<ExportUser.Export> {

    /**
     * The user's data. {@code storage} is encrypted JSON, and is null in a response from a release without skill
     * storage.
     */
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

package io.antiphon.dialog.user;

import io.antiphon.dialog.skill.SkillRevision;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.UserPreferences;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * A snapshot of all that is stored about one user of one skill. A user who has never been seen has an empty state.
 *
 * @param accountToken null unless the user has linked an account
 * @param linkedTo if this id is a linked identity, the id of the user that it is linked to
 * @param usage null if the user has never used the skill
 */
public record UserState(
        UserRef user,
        SkillRevision skill,
        @Nullable Versioned<ObjectNode> storedData,
        @Nullable Versioned<Conversation> storedConversation,
        Set<String> permissions,
        @Nullable LinkedAccountToken accountToken,
        UserPreferences preferences,
        @Nullable String linkedTo,
        @Nullable SkillUsage usage) {

    public ObjectNode data() {
        return storedData == null ? JsonNodeFactory.instance.objectNode() : storedData.value();
    }

    /** Returns the stored conversation, even if it has expired. */
    public Optional<Conversation> conversation() {
        return Optional.ofNullable(storedConversation).map(Versioned::value);
    }
}

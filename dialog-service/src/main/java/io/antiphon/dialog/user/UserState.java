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
 * All that is stored on one user of one skill, as read at one moment. A user who was never seen has an empty one.
 *
 * @param linkedTo the user whose identity this one is, if any
 * @param membership null if they have never used the skill
 */
public record UserState(
        UserRef user,
        SkillRevision skill,
        @Nullable Versioned<ObjectNode> storedData,
        @Nullable Versioned<Conversation> storedConversation,
        Set<String> permissions,
        @Nullable LinkedAccountToken linked,
        UserPreferences preferences,
        @Nullable String linkedTo,
        @Nullable SkillUsage membership) {

    public ObjectNode data() {
        return storedData == null ? JsonNodeFactory.instance.objectNode() : storedData.value();
    }

    /** It may have expired. */
    public Optional<Conversation> conversation() {
        return Optional.ofNullable(storedConversation).map(Versioned::value);
    }
}

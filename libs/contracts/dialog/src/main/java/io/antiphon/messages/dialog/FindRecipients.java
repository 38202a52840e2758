package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import io.antiphon.messages.SkillRef;
import java.util.Map;
import java.util.Set;

/** Returns those of the given users that a skill knows, and the events that the skill subscribes to. */
@Message(owner = "dialog", name = "FindRecipients")
public record FindRecipients(SkillRef skill, Set<String> userIds) implements Query<FindRecipients.Found> {
    /** The response. Recipients are keyed by the requested ids. A linked identity maps to the user it is linked to. */
    public record Found(
            Map<String, NotificationRecipient> recipients, SkillDisplayNames names, Set<String> subscriptions) {}

    @Override
    public String key() {
        return skill.skillId();
    }
}

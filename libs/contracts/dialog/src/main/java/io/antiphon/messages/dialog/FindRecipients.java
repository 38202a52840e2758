package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import io.antiphon.messages.SkillRef;
import java.util.Map;
import java.util.Set;

/** Those of some users whom a skill knows, and what it wants to hear of them. */
@Message(owner = "dialog", name = "FindRecipients")
public record FindRecipients(SkillRef skill, Set<String> userIds) implements Query<FindRecipients.Found> {
    /** The recipients are by the ids that were asked for. That of a linked identity is its user. */
    public record Found(Map<String, NotificationRecipient> recipients, SkillNames names, Set<String> subscriptions) {}

    @Override
    public String key() {
        return skill.skillId();
    }
}

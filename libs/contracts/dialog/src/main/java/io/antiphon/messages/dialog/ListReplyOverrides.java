package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import io.antiphon.messages.SkillRef;
import tools.jackson.databind.node.ObjectNode;

/** Returns the views that {@link OverrideReplies} has overridden. */
@Message(owner = "dialog", name = "ListChangedReplies")
public record ListReplyOverrides(SkillRef skill) implements Query<ListReplyOverrides.Listed> {

    public record Listed(ObjectNode replies) {}

    @Override
    public String key() {
        return skill.skillId();
    }
}

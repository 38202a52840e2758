package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import io.antiphon.messages.SkillRef;

/** Returns the summary of a published skill. */
@Message(owner = "dialog", name = "DescribeSkill")
public record DescribeSkill(SkillRef skill) implements Query<SkillSummary> {

    @Override
    public String key() {
        return skill.skillId();
    }
}

package io.antiphon.messages.dialog;

import io.antiphon.messages.DataSubject;
import io.antiphon.messages.Fact;
import io.antiphon.messages.Message;
import io.antiphon.messages.SkillRef;
import java.time.Instant;

/**
 * Announces that a skill was removed. Each service erases the skill's data that is older than the removal, in real
 * time.
 */
@Message(owner = "dialog", name = "SkillRemoved")
public record SkillRemoved(SkillRef skill, Instant removedAt) implements Fact {

    @Override
    public String key() {
        return skill.skillId();
    }

    /**
     * The skill cannot be the subject. Facts about an erased subject are skipped, so this fact would be skipped too.
     */
    @Override
    public DataSubject subject() {
        return DataSubject.NOBODY;
    }
}

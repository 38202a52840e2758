package io.antiphon.messages.dialog;

import io.antiphon.messages.DataSubject;
import io.antiphon.messages.Fact;
import io.antiphon.messages.Message;
import io.antiphon.messages.SkillRef;
import java.time.Instant;

/** Each service that holds anything for the skill from before that real time erases it. */
@Message(owner = "dialog", name = "SkillRemoved")
public record SkillRemoved(SkillRef skill, Instant removedAt) implements Fact {

    @Override
    public String key() {
        return skill.skillId();
    }

    /** Not the skill, since facts about what is erased are skipped. */
    @Override
    public DataSubject subject() {
        return DataSubject.NOBODY;
    }
}

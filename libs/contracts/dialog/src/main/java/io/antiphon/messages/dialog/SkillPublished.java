package io.antiphon.messages.dialog;

import io.antiphon.messages.DataSubject;
import io.antiphon.messages.Fact;
import io.antiphon.messages.Message;
import io.antiphon.messages.SkillRef;

/** Announces that a new version of a skill was published. */
@Message(owner = "dialog", name = "SkillPublished")
public record SkillPublished(SkillRef skill, int version) implements Fact {

    @Override
    public String key() {
        return skill.skillId();
    }

    @Override
    public DataSubject subject() {
        return skill.subject();
    }
}

package io.antiphon.messages.dialog;

import io.antiphon.messages.SkillRef;
import io.antiphon.messages.Fact;
import io.antiphon.messages.Message;
import io.antiphon.messages.Subject;

@Message(owner = "dialog", name = "SkillPublished")
public record SkillPublished(SkillRef skill, int version) implements Fact {

    @Override
    public String key() {
        return skill.skillId();
    }

    @Override
    public Subject subject() {
        return skill.subject();
    }
}

package io.antiphon.messages.events;

import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.SkillCommand;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.TokenGrant;
import tools.jackson.databind.node.ObjectNode;

/** Makes a call of the Skill Messaging API, by which a skill's backend sends data to the skill. */
@Message(owner = "events", name = "SendSkillMessage")
public record SendSkillMessage(TokenGrant.ForSkill grant, String userId, ObjectNode body)
        implements SkillCommand<Done> {

    @Override
    public SkillRef skill() {
        return SkillRef.of(grant);
    }

    @Override
    public String lane() {
        return skill().user(userId).key();
    }
}

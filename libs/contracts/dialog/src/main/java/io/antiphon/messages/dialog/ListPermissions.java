package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import io.antiphon.messages.SkillRef;
import java.util.List;

@Message(owner = "dialog", name = "ListPermissions")
public record ListPermissions(SkillRef skill) implements Query<ListPermissions.Listed> {
    /**
     * What its users can grant it.
     *
     * @param declared those in its manifest
     */
    public record Listed(List<String> declared, List<String> others) {}

    @Override
    public String key() {
        return skill.skillId();
    }
}

package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import io.antiphon.messages.SkillRef;
import java.util.List;

/** Returns the permissions that users can grant to a skill. */
@Message(owner = "dialog", name = "ListPermissions")
public record ListPermissions(SkillRef skill) implements Query<ListPermissions.Listed> {
    /**
     * The response.
     *
     * @param declared the permissions in the skill's manifest
     * @param others the other permissions that users can grant
     */
    public record Listed(List<String> declared, List<String> others) {}

    @Override
    public String key() {
        return skill.skillId();
    }
}

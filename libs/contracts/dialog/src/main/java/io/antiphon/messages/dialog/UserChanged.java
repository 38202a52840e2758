package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.UserFact;
import io.antiphon.messages.UserRef;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A user's permissions or linked account have changed, or they are new to a skill that wants to know that.
 *
 * @param permissions all that they now grant, if that has changed
 * @param forSkill the events about it that the skill subscribes to
 */
@Message(owner = "dialog", name = "UserChanged")
public record UserChanged(
        UserRef user, @Nullable List<String> permissions, boolean accountLinked, List<SkillEvent> forSkill)
        implements UserFact {}

package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.UserFact;
import io.antiphon.messages.UserRef;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Announces that a user's permissions or linked account have changed, or that a user is new to a skill that subscribes
 * to that event.
 *
 * @param permissions the complete list of granted permissions, if it has changed
 * @param forSkill the resulting events that the skill subscribes to
 */
@Message(owner = "dialog", name = "UserChanged")
public record UserChanged(
        UserRef user, @Nullable List<String> permissions, boolean accountLinked, List<SkillEvent> forSkill)
        implements UserFact {}

package io.antiphon.messages.events;

import io.antiphon.messages.Message;
import io.antiphon.messages.SkillCommand;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.TokenGrant;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * Makes a call of the Proactive Events API.
 *
 * @param development whether the event is for testers only
 */
@Message(owner = "events", name = "PublishEvent")
public record PublishProactiveEvent(TokenGrant.ForSkill grant, boolean development, ObjectNode body)
        implements SkillCommand<PublishProactiveEvent.Accepted> {

    /** If a unicast reaches nobody, {@code ignored} says why: unknown-user, not-a-tester or no-consent. */
    public record Accepted(@Nullable String ignored) {}

    @Override
    public SkillRef skill() {
        return SkillRef.of(grant);
    }

    @Override
    public String lane() {
        return key() + " " + body.path("referenceId").hashCode();
    }
}

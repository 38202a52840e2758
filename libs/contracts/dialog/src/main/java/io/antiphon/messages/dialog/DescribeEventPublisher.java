package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import io.antiphon.messages.TokenGrant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is needed to send one kind of a skill's events. It is refused if the skill has been removed since its token was issued. */
@Message(owner = "dialog", name = "DescribePublisher")
public record DescribeEventPublisher(TokenGrant.ForSkill grant, String eventName)
        implements Query<DescribeEventPublisher.Publisher> {

    /**
     * A skill, as the sender of an event.
     *
     * @param declared all the events in its manifest
     * @param schema its own for this event, if it has one
     * @param names what users know it as in each of its locales
     * @param channels those that it is connected to
     */
    public record Publisher(Set<String> declared, @Nullable String schema, SkillNames names, List<String> channels) {}

    @Override
    public String key() {
        return grant.skillId();
    }
}

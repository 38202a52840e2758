package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import io.antiphon.messages.TokenGrant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Returns what events-publisher needs to send one type of a skill's proactive events. Fails if the skill was removed
 * after the token was issued.
 */
@Message(owner = "dialog", name = "DescribePublisher")
public record DescribeProactiveEventSender(TokenGrant.ForSkill grant, String eventName)
        implements Query<DescribeProactiveEventSender.Publisher> {

    /**
     * A skill that sends proactive events.
     *
     * @param declared the names of all events in the skill's manifest
     * @param schema the skill's own schema for this event, if it has one
     * @param names the skill's display name in each of its locales
     * @param channels the channels that the skill is connected to
     */
    public record Publisher(
            Set<String> declared, @Nullable String schema, SkillDisplayNames names, List<String> channels) {}

    @Override
    public String key() {
        return grant.skillId();
    }
}

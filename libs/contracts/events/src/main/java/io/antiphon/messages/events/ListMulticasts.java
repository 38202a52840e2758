package io.antiphon.messages.events;

import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import io.antiphon.messages.SkillRef;
import java.util.List;

/** Returns a skill's newest multicasts, with their progress. */
@Message(owner = "events", name = "ListMulticasts")
public record ListMulticasts(SkillRef skill) implements Query<ListMulticasts.Listed> {

    public record Listed(List<Multicast> multicasts) {}

    /** An event for all subscribers, and the number of inboxes that it has reached. */
    public record Multicast(String referenceId, boolean development, long reached, boolean done) {}

    @Override
    public String key() {
        return skill.skillId();
    }
}

package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import java.util.List;

/** Returns the summaries of a partner's skills. */
@Message(owner = "dialog", name = "ListSkills")
public record ListSkills(String partnerId) implements Query<ListSkills.Listed> {

    public record Listed(List<SkillSummary> skills) {}

    @Override
    public String key() {
        return partnerId;
    }
}

package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import io.antiphon.messages.SkillRef;
import java.time.Instant;
import java.util.List;

/**
 * A page of the users who have consented to notifications, or of the testers, in the order of their ids.
 *
 * @param after the last id of the page before, or empty
 * @param acceptedAt in real time. If the skill has been removed since, this is refused with 403
 */
@Message(owner = "dialog", name = "ListRecipients")
public record ListRecipients(SkillRef skill, boolean testers, String after, int limit, Instant acceptedAt)
        implements Query<ListRecipients.Page> {

    public record Page(List<NotificationRecipient> recipients) {}

    @Override
    public String key() {
        return skill.skillId();
    }
}

package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import io.antiphon.messages.SkillRef;
import java.time.Instant;
import java.util.List;

/**
 * Returns a page of the users who have consented to a skill's notifications, or of its testers, ordered by id.
 *
 * @param after the last id of the previous page, or an empty string for the first page
 * @param acceptedAt when the event was accepted, in real time. If the skill was removed after that, the query fails
 *     with 403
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

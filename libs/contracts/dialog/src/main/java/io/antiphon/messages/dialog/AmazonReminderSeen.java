package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.UserFact;
import io.antiphon.messages.UserRef;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * News of a reminder that rings at Amazon, from an event or from our own call.
 *
 * @param status Amazon's, or {@link #DELETED}. Null if the news only shows that the reminder exists
 * @param time Amazon's, of the change
 * @param details its trigger and text as they are now, if they are known
 */
@Message(owner = "dialog", name = "AmazonReminderSeen")
public record AmazonReminderSeen(
        UserRef user,
        String alertToken,
        @Nullable String status,
        Instant time,
        @Nullable ObjectNode details) implements UserFact {
    public static final String DELETED = "DELETED";

    public AmazonReminderSeen {
        details = details == null ? null : details.deepCopy().retain("trigger", "alertInfo", "pushNotification");
    }
}

package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.UserFact;
import io.antiphon.messages.UserRef;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * Announces the state of a reminder that Amazon stores and rings. The platform learns it from an event of Amazon's, or
 * from its own call to Amazon.
 *
 * @param status Amazon's status, or {@link #DELETED}. Null if it is only known that the reminder exists
 * @param time when the change happened, according to Amazon
 * @param details the reminder's current trigger and text, if they are known
 */
@Message(owner = "dialog", name = "AmazonReminderSeen")
public record AmazonReminderStateReported(
        UserRef user,
        String alertToken,
        @Nullable String status,
        Instant time,
        @Nullable ObjectNode details) implements UserFact {
    public static final String DELETED = "DELETED";

    public AmazonReminderStateReported {
        details = details == null ? null : details.deepCopy().retain("trigger", "alertInfo", "pushNotification");
    }
}

package io.antiphon.alerts;

import io.antiphon.messages.dialog.AmazonReminderStateReported;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import org.springframework.stereotype.Component;

/** Records what dialog-service learns about the reminders that ring on Amazon's own Alexa devices. */
@Component
class AmazonReminderFactHandler {

    private final AmazonReminderRepository reminders;

    AmazonReminderFactHandler(AmazonReminderRepository reminders) {
        this.reminders = reminders;
    }

    @Handles
    void onAmazonReminderSeen(AmazonReminderStateReported fact, UnitOfWork work) {
        reminders.merge(fact, work);
    }
}

package io.antiphon.alertsapi;

import io.antiphon.messages.alerts.ReminderEvent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out which reminder events a change to an alert causes. */
public final class ReminderEventFactory {

    private ReminderEventFactory() {}

    /** A change to a timer causes no event. */
    public static List<ReminderEvent> eventsBetween(@Nullable Alert before, @Nullable Alert after) {
        var types = new ArrayList<ReminderEvent.Type>();
        if (before instanceof Reminder was && after instanceof Reminder is) {
            if (is.rings().count() > was.rings().count()) {
                types.add(ReminderEvent.Type.STARTED);
            }
            if (is.version() > was.version() || is.hasEnded() != was.hasEnded()) {
                types.add(ReminderEvent.Type.UPDATED);
            }
            if (is.hasEnded() != was.hasEnded()) {
                types.add(ReminderEvent.Type.STATUS_CHANGED);
            }
        } else {
            types.add(before == null ? ReminderEvent.Type.CREATED : ReminderEvent.Type.DELETED);
        }
        return (after == null ? before : after) instanceof Reminder reminder
                ? types.stream()
                        .map(type -> new ReminderEvent(type, reminder.id(), reminder.status()))
                        .toList()
                : List.of();
    }
}

package io.antiphon.alertsapi;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.antiphon.messages.alerts.AlertAnnouncement;
import io.antiphon.messages.alerts.AlertKind;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import tools.jackson.databind.node.ObjectNode;

/**
 * A timer or a reminder. Alerts are immutable, so each change returns a new alert. An alert is stored as its record's
 * JSON, so a new component needs a default.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(name = "timer", value = Timer.class),
    @JsonSubTypes.Type(name = "reminder", value = Reminder.class)
})
public sealed interface Alert permits Timer, Reminder {
    String id();

    AlertKind kind();

    Instant updatedTime();

    RingState rings();

    AlertAnnouncement announcement();

    /** Returns when the alert rings next, or empty if it is paused or has ended. */
    Optional<Instant> dueTime();

    /** Returns whether the alert will never ring again, unless it is snoozed or updated. */
    boolean hasEnded();

    /** Rings once, even if several of the alert's times have passed. */
    Alert ring(Instant now, Duration ringTime);

    Alert stop(Instant now);

    Alert snooze(Instant now, Duration time);

    /** Returns the alert as Amazon's API shows it. */
    ObjectNode toApiJson(Instant now);

    /** Returns everything that is stored about the alert, for the user's own data export. */
    default ObjectNode toExportJson(Instant now) {
        return toApiJson(now).put("ringing", rings().ringsAt(now));
    }
}

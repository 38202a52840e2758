package io.antiphon.alertsapi;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.antiphon.messages.alerts.AlertAnnouncement;
import io.antiphon.messages.alerts.AlertKind;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import tools.jackson.databind.node.ObjectNode;

/** A timer or a reminder. It is stored as its record's JSON, so a new component needs a default. */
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

    /** When it is to ring next. */
    Optional<Instant> dueTime();

    /** Whether it will not ring again unless it is snoozed or updated. */
    boolean hasEnded();

    /** Once, however many of its times have passed. */
    Alert ring(Instant now, Duration ringTime);

    Alert stop(Instant now);

    Alert snooze(Instant now, Duration time);

    /** As Amazon's API gives it. */
    ObjectNode toApiJson(Instant now);

    /** With all that is held on it, for its user. */
    default ObjectNode toExportJson(Instant now) {
        return toApiJson(now).put("ringing", rings().ringsAt(now));
    }
}

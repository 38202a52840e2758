package io.antiphon.alerting;

import io.antiphon.messages.alerts.AlertKind;
import io.antiphon.messages.alerts.Words;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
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

    Rings rings();

    Words words();

    /** When it is to ring next. */
    Optional<Instant> due();

    /** Whether it will not ring again unless it is snoozed or updated. */
    boolean over();

    /** Once, however many of its times have passed. */
    Alert ring(Instant now, Duration ringTime);

    Alert stop(Instant now);

    Alert snooze(Instant now, Duration time);

    /** As Amazon's API gives it. */
    ObjectNode view(Instant now);

    /** With all that is held on it, for its user. */
    default ObjectNode export(Instant now) {
        return view(now).put("ringing", rings().goesOn(now));
    }
}

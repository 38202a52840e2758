package io.antiphon.messages.alerts;

import io.antiphon.messages.DataSubject;
import io.antiphon.messages.Fact;
import io.antiphon.messages.Message;
import io.antiphon.messages.SkillRef;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * Announces that some alerts of one skill have rung. They share one fact, because thousands can ring in the same
 * second.
 */
@Message(owner = "alerts", name = "AlertsRang")
public record AlertsRang(SkillRef skill, List<Ring> rings) implements Fact {
    /**
     * One ring of one alert.
     *
     * @param number 1 for the alert's first ring
     * @param task the task that a timer starts, if any
     */
    public record Ring(
            String userId,
            AlertKind kind,
            String alertId,
            int number,
            Instant due,
            AlertAnnouncement words,
            List<ReminderEvent> events,
            @Nullable ObjectNode task) {}

    @Override
    public String key() {
        return skill.path();
    }

    @Override
    public DataSubject subject() {
        return skill.subject();
    }

    @Override
    public List<DataSubject> mentions() {
        return rings.stream()
                .map(Ring::userId)
                .distinct()
                .map(id -> skill.user(id).subject())
                .toList();
    }
}

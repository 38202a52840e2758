package io.antiphon.tasks;

import io.antiphon.messages.alerts.AlertsRang;
import io.antiphon.messages.tasks.TaskRequest;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import org.springframework.stereotype.Component;

/** Queues the task of a timer when that timer rings. events-publisher puts the timer's question into the inbox. */
@Component
class TimerTaskFactHandler {

    private final TaskLaunchRepository launches;

    TimerTaskFactHandler(TaskLaunchRepository launches) {
        this.launches = launches;
    }

    @Handles
    void onAlertsRang(AlertsRang fact, UnitOfWork work) {
        for (AlertsRang.Ring ring : fact.rings()) {
            if (ring.task() != null) {
                launches.addTimerTask(
                        fact.skill().user(ring.userId()),
                        ring.alertId() + " " + ring.number(),
                        TaskRequest.fromJson(ring.task(), fact.skill().skillId()),
                        ring.due(),
                        work);
            }
        }
    }
}

package io.antiphon.tasks;

import io.antiphon.messages.SkillRef;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.DescribeTasks;
import io.antiphon.messages.dialog.PreviewTask;
import io.antiphon.messages.dialog.StartTask;
import io.antiphon.testing.service.ServiceHarness;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.boot.WebApplicationType;

/** Runs task-service for all tests of this module, and plays dialog-service for it. */
final class TaskServiceFixture {

    static final int MAX_ROUTINES = 3;

    static final ServiceHarness SERVICE = ServiceHarness.start(
            "tasks",
            TaskService.application().web(WebApplicationType.NONE),
            "antiphon.tasks.max-routines=" + MAX_ROUTINES);

    /** The time zones that dialog-service knows. */
    static final Map<UserRef, ZoneId> TIME_ZONES = new ConcurrentHashMap<>();

    /** The tasks that each published skill offers. */
    static final Map<SkillRef, List<DescribeTasks.Task>> OFFERED_TASKS = new ConcurrentHashMap<>();

    static {
        SERVICE.answer(
                PreviewTask.class,
                request -> new PreviewTask.Preview(
                        request.request(), "Start?", Locale.US, TIME_ZONES.get(request.user())));
        SERVICE.answer(StartTask.class, request -> new StartTask.Started("connection", null));
        SERVICE.answer(
                DescribeTasks.class,
                request -> new DescribeTasks.Offered(Optional.ofNullable(OFFERED_TASKS.get(request.skill()))
                        .orElseThrow(request.skill()::notFoundError)));
    }

    private TaskServiceFixture() {}
}

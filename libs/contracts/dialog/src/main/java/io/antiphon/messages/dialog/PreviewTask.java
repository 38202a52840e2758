package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.tasks.TaskRequest;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Runs the checks of {@link StartTask} without starting the task.
 *
 * @param query the query parameters of a quick link, which replace the request's input
 */
@Message(owner = "dialog", name = "PreviewTask")
public record PreviewTask(
        UserRef user, TaskRequest request, @Nullable Map<String, List<String>> query)
        implements Query<PreviewTask.Preview> {
    public record Preview(
            TaskRequest request,
            String question,
            Locale locale,
            @Nullable ZoneId timeZone) {}

    @Override
    public String key() {
        return user.key();
    }
}

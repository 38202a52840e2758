package io.antiphon.messages.tasks;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Returns a page of the tasks that a partner's skills may request.
 *
 * @param after the {@code nextToken} of the previous page
 */
@Message(owner = "tasks", name = "SearchTasks")
public record SearchTasks(
        String partnerId,
        String keywords,
        @Nullable String providerSkillId,
        Locale locale,
        @Nullable Long after,
        int limit)
        implements Query<SearchTasks.Page> {
    public record Summary(String name, String version, String title, String description, String providerSkillId) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Page(
            List<Summary> taskSummaryList, @Nullable String nextToken) {}

    @Override
    public String key() {
        return partnerId;
    }
}

package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.tasks.TaskId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** Returns the tasks that the current version of a skill offers. */
@Message(owner = "dialog", name = "DescribeTasks")
public record DescribeTasks(SkillRef skill) implements Query<DescribeTasks.Offered> {
    public record Task(
            TaskId id,
            boolean isPublic,
            Map<Locale, String> titles,
            String description,
            List<String> tags,
            JsonNode document) {}

    public record Offered(List<Task> tasks) {}

    @Override
    public String key() {
        return skill.skillId();
    }
}

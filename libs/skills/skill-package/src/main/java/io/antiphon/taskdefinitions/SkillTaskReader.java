package io.antiphon.taskdefinitions;

import io.antiphon.messages.tasks.TaskId;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.source.SourceNode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the tasks that a skill package offers. */
public final class SkillTaskReader {
    private static final Pattern NAME = Pattern.compile("(\\w+)\\.([^.]+)");

    private SkillTaskReader() {}

    /**
     * Returns the tasks that have a valid file, and Amazon's tasks that the manifest names.
     *
     * @param files by name, without the extension
     * @param declared the manifest's {@code apis.custom.tasks}
     */
    public static Map<TaskId, TaskDefinition> read(
            List<Map.Entry<String, SourceNode>> files, List<SourceNode> declared) {
        var tasks = new LinkedHashMap<TaskId, TaskDefinition>();
        var named = new HashSet<TaskId>();
        for (Map.Entry<String, SourceNode> file : files) {
            SourceNode root = file.getValue();
            Matcher name = NAME.matcher(file.getKey());
            Optional<TaskId> id = name.matches() ? TaskId.of(name.group(1), name.group(2)) : Optional.empty();
            if (id.isPresent() && !named.add(id.get())) {
                root.error("Another file defines this version of the task.", "Remove one of the two.");
            } else if (id.isPresent()) {
                readIfValid(root, id.get()).ifPresent(task -> tasks.put(task.id(), task));
            } else if (root.has("openapi") || root.has("paths")) {
                root.error(
                        "A task's file is named for the task and its version, a positive whole number.",
                        "Name it like CountDown.1.json, with letters, digits and underscores.");
            }
        }
        for (SourceNode entry : declared) {
            String name = entry.get("name").text().orElse("");
            Optional<TaskId> id = TaskId.of(name, entry.get("version").text().orElse(""));
            id.map(BuiltInTasks.ALL::get).ifPresentOrElse(task -> tasks.put(task.id(), task), () -> {
                if (id.filter(named::contains).isEmpty()) {
                    entry.warn(
                            "The task \"%s\" has no definition in that version, and is not offered.".formatted(name),
                            entry.didYouMean(
                                            name,
                                            Stream.concat(named.stream(), BuiltInTasks.ALL.keySet().stream())
                                                    .map(TaskId::name)
                                                    .filter(other -> !other.equals(name))
                                                    .toList())
                                    + "Add one under tasks/, or name one of Amazon's in version 1.");
                }
            });
        }
        return tasks;
    }

    private static Optional<TaskDefinition> readIfValid(SourceNode root, TaskId id) {
        FindingCollector findings = root.file().findings();
        int errorsBefore = findings.errorCount();
        Optional<TaskDefinition> task = new TaskDefinitionParser(root).parse(id);
        if (findings.errorCount() == errorsBefore) {
            return task;
        }
        root.warn("The task is not offered, because of the errors in this file.", "Correct them.");
        return Optional.empty();
    }
}

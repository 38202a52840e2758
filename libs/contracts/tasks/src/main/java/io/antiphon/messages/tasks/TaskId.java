package io.antiphon.messages.tasks;

import java.util.Optional;

/**
 * Identifies one version of a task.
 *
 * @param name such as {@code AMAZON.PrintPDF}, or a skill's id, a dot, and the skill's own name for the task
 */
public record TaskId(String name, int version) {
    static final String AMAZON_PREFIX = "AMAZON.";

    public static Optional<TaskId> of(String name, String version) {
        return name.matches("[\\w.-]{1,200}") && version.matches("[1-9]\\d{0,8}")
                ? Optional.of(new TaskId(name, Integer.parseInt(version)))
                : Optional.empty();
    }

    public boolean builtIn() {
        return name.startsWith(AMAZON_PREFIX);
    }

    /** Returns the id of the skill that defines the task, if the name contains one. */
    public Optional<String> ownerSkillId() {
        return builtIn() || !name.contains(".")
                ? Optional.empty()
                : Optional.of(name.substring(0, name.lastIndexOf('.')));
    }

    /** Returns the id as the provider's own package writes it. */
    public TaskId withoutSkillId() {
        return builtIn() ? this : new TaskId(name.substring(name.lastIndexOf('.') + 1), version);
    }

    /** Returns the id as the catalogue writes it. A name that already has a prefix does not change. */
    public TaskId withSkillId(String skillId) {
        return name.contains(".") ? this : new TaskId(skillId + "." + name, version);
    }
}

package io.antiphon.messages.tasks;

import java.util.Optional;

/**
 * One version of a task.
 *
 * @param name such as {@code AMAZON.PrintPDF}, or a skill's id, a dot and its own name for it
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

    /** The id of the skill that defines it. */
    public Optional<String> ownerSkillId() {
        return builtIn() || !name.contains(".")
                ? Optional.empty()
                : Optional.of(name.substring(0, name.lastIndexOf('.')));
    }

    /** As its provider's package names it. */
    public TaskId withoutSkillId() {
        return builtIn() ? this : new TaskId(name.substring(name.lastIndexOf('.') + 1), version);
    }

    /** As the catalogue names it. A name that has its skill already keeps that. */
    public TaskId of(String skillId) {
        return name.contains(".") ? this : new TaskId(skillId + "." + name, version);
    }
}

package io.antiphon.dialog.skill;

/**
 * A skill's primary key and the revision of its row. Each turn reads them together with the user's state, so no turn
 * runs an outdated version of the skill.
 */
public record SkillRevision(long pk, int revision) {}

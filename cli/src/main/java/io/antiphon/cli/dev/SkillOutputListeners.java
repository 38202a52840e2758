package io.antiphon.cli.dev;

import java.util.function.Consumer;

/**
 * The consumers of the messages about one skill.
 *
 * @param status receives the findings, and whether the skill was loaded
 * @param progress receives what is being installed or built
 * @param output receives each line that the skill's code prints
 */
public record SkillOutputListeners(Consumer<String> status, Consumer<String> progress, Consumer<String> output) {}

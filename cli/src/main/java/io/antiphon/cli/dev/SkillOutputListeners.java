package io.antiphon.cli.dev;

import java.util.function.Consumer;

/**
 * Where what is said about one skill goes.
 *
 * @param status its findings, and whether it was loaded
 * @param progress what is being installed or built
 * @param output each line that its code prints
 */
public record SkillOutputListeners(Consumer<String> status, Consumer<String> progress, Consumer<String> output) {}

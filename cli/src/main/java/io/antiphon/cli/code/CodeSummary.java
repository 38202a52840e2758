package io.antiphon.cli.code;

import org.jspecify.annotations.Nullable;

/**
 * The runtime, framework and entry point of a skill's code.
 *
 * @param runtime "Node", "Python" or "Java"
 * @param framework such as "ASK SDK" or "Jovo 3"
 * @param file the entry file, relative to the skill's folder
 * @param handler the name of the function or class in that file
 */
public record CodeSummary(String runtime, @Nullable String framework, String file, String handler) {

    @Override
    public String toString() {
        return "%s%s, starting at %s in %s"
                .formatted(runtime, framework == null ? "" : " with " + framework, handler, file);
    }
}

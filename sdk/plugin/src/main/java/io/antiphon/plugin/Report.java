package io.antiphon.plugin;

/**
 * Collects a plug-in's findings, which are shown together with Antiphon's own. File paths are relative to the project,
 * and line numbers start at 1.
 *
 * <pre>{@code
 * report.warn("skill.yaml", 3, "The greeting is long.", "Keep it to one breath.");
 * }</pre>
 */
public interface Report {
    void error(String file, int line, String message, String remedy);

    void warn(String file, int line, String message, String remedy);
}

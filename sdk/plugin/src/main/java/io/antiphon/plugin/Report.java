package io.antiphon.plugin;

/**
 * Takes a plug-in's findings, which are shown with Antiphon's own. The file is relative to the project, and lines count from 1.
 *
 * <pre>{@code
 * report.warn("skill.yaml", 3, "The greeting is long.", "Keep it to one breath.");
 * }</pre>
 */
public interface Report {
    void error(String file, int line, String message, String remedy);

    void warn(String file, int line, String message, String remedy);
}

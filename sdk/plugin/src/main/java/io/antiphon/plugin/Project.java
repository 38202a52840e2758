package io.antiphon.plugin;

import java.nio.file.Path;
import java.util.SortedMap;

/**
 * A skill's folder, as one plug-in sees it. Only Antiphon implements this, and later releases may add to it.
 *
 * <pre>{@code
 * record Settings(List<String> avoid, boolean strict) {}
 *
 * Settings settings = project.settings(new Settings(List.of("simply"), false));
 * }</pre>
 */
public interface Project {
    Path folder();

    String skillId();

    /** The text of each file of its package, by relative path. Code and tests are not among them. */
    SortedMap<String, String> files();

    /** The defaults, with each component replaced that the project sets for this plug-in. A setting that the record lacks is refused. */
    <T extends Record> T settings(T defaults);
}

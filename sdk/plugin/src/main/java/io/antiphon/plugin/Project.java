package io.antiphon.plugin;

import java.nio.file.Path;
import java.util.SortedMap;

/**
 * A skill's folder, as one plug-in sees it. Do not implement this interface, because later releases may add methods.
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

    /** Returns the text of each file in the skill's package, by relative path. Code and tests are not included. */
    SortedMap<String, String> files();

    /**
     * Returns this plug-in's settings: the defaults, overridden by the values in the project's {@code antiphon.yaml}. A
     * setting that the record does not have is an error.
     */
    <T extends Record> T settings(T defaults);
}

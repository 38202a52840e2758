package io.antiphon.plugin;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Adds commands to {@code antiphon}, and takes part in {@code validate}, {@code export} and {@code deploy}. A jar names its
 * class in {@code META-INF/services/io.antiphon.plugin.Plugin}. The hooks run only for a project whose {@code antiphon.yaml}
 * names the plug-in. Any of them can stop the command with a {@link PluginException}.
 *
 * <pre>{@code
 * public class Announce implements Plugin {
 *     public String id() {
 *         return "announce";
 *     }
 *
 *     public void afterDeploy(Project project, URI platform, int version) {
 *         System.err.println(project.skillId() + " is at version " + version);
 *     }
 * }
 * }</pre>
 */
public interface Plugin {
    /** Its key under {@code plugins} in {@code antiphon.yaml}. */
    String id();

    /**
     * Objects with picocli's {@code @Command}, each of which becomes a command of {@code antiphon}.
     *
     * @param projects opens the project in a folder, with this plug-in's settings
     */
    default List<Object> commands(Function<Path, Project> projects) {
        return List.of();
    }

    /** Also runs before an export and a deployment, which an error stops. */
    default void validate(Project project, Report report) {}

    /**
     * Runs before the files are written, and may add, change and remove them.
     *
     * @param target such as {@code alexa} or {@code dialogflow}
     * @param files by relative path
     */
    default void export(Project project, String target, Map<String, byte[]> files) {}

    default void beforeDeploy(Project project, URI platform) {}

    default void afterDeploy(Project project, URI platform, int version) {}
}

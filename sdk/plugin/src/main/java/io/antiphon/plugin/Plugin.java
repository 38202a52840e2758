package io.antiphon.plugin;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A plug-in that adds commands to {@code antiphon}, and takes part in {@code validate}, {@code export} and
 * {@code deploy}. Its jar must name the class in {@code META-INF/services/io.antiphon.plugin.Plugin}. The hooks run
 * only for a project whose {@code antiphon.yaml} names the plug-in. Any hook can stop the command by throwing a
 * {@link PluginException}.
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
    /** Returns the plug-in's key under {@code plugins} in {@code antiphon.yaml}. */
    String id();

    /**
     * Returns objects that are annotated with picocli's {@code @Command}. Each becomes a subcommand of
     * {@code antiphon}.
     *
     * @param projects opens the project in a folder, with this plug-in's settings
     */
    default List<Object> commands(Function<Path, Project> projects) {
        return List.of();
    }

    /** Checks a project. This hook also runs before an export and a deployment, and an error stops both. */
    default void validate(Project project, Report report) {}

    /**
     * Runs before an export's files are written. It may add, change and remove files.
     *
     * @param target such as {@code alexa} or {@code dialogflow}
     * @param files the contents of the files, by relative path
     */
    default void export(Project project, String target, Map<String, byte[]> files) {}

    default void beforeDeploy(Project project, URI platform) {}

    default void afterDeploy(Project project, URI platform, int version) {}
}

package io.antiphon.cli.project;

import io.antiphon.cli.folder.SkillFolder;
import io.antiphon.plugin.Plugin;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.skillpackage.source.SourceNode;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.Stream;
import picocli.CommandLine;

/**
 * Loads the plug-ins that the user has installed. A plug-in that fails to load is reported, and the others still work.
 */
public final class InstalledPlugins {
    private static final String VARIABLE = "ANTIPHON_PLUGINS";

    private final Map<String, Plugin> byId = new TreeMap<>();

    private InstalledPlugins() {}

    public static InstalledPlugins loadAll() {
        var plugins = new InstalledPlugins();
        String given = System.getenv(VARIABLE);
        Stream<Path> places = given == null || given.isBlank()
                ? Stream.of(Path.of(System.getProperty("user.home"), ".config", "antiphon", "plugins"))
                        .filter(Files::exists)
                : Stream.of(given.split(File.pathSeparator, -1))
                        .filter(each -> !each.isBlank())
                        .map(Path::of);
        places.flatMap(InstalledPlugins::jarsIn).forEach(plugins::load);
        return plugins;
    }

    public void addCommandsTo(CommandLine antiphon) {
        byId.forEach((id, plugin) -> {
            try {
                plugin.commands(path -> {
                            var folder = new SkillFolder(path);
                            return new PluginProjectView(
                                    folder,
                                    folder.files(),
                                    AntiphonYaml.of(folder).plugins().get(id));
                        })
                        .forEach(antiphon::addSubcommand);
            } catch (RuntimeException | LinkageError e) {
                printLoadError("The commands of the plug-in " + id, e);
            }
        });
    }

    /** Returns the plug-ins that a project names, in the project's order. */
    List<PluginHooks.EnabledPlugin> enabledFor(SkillFolder folder, SkillFiles files, Map<String, SourceNode> named) {
        var enabled = new ArrayList<PluginHooks.EnabledPlugin>();
        named.forEach((id, settings) -> {
            Plugin plugin = byId.get(id);
            if (plugin == null) {
                settings.error(
                        "The plug-in \"%s\" is not installed.".formatted(id),
                        settings.didYouMean(id, byId.keySet())
                                + "Put its jar in ~/.config/antiphon/plugins, or name it in " + VARIABLE + ".");
            } else {
                enabled.add(new PluginHooks.EnabledPlugin(plugin, new PluginProjectView(folder, files, settings)));
            }
        });
        return enabled;
    }

    private void load(Path jar) {
        try {
            // The class loader stays open for as long as the command runs.
            var loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, Plugin.class.getClassLoader());
            List<Plugin> found = ServiceLoader.load(Plugin.class, loader).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();
            if (found.isEmpty()) {
                throw new IOException("it names no class in META-INF/services/" + Plugin.class.getName());
            }
            for (Plugin plugin : found) {
                if (byId.putIfAbsent(plugin.id(), plugin) != null) {
                    throw new IOException("another plug-in has the id " + plugin.id());
                }
            }
        } catch (IOException | RuntimeException | ServiceConfigurationError | LinkageError e) {
            printLoadError(jar.toString(), e);
        }
    }

    private static Stream<Path> jarsIn(Path place) {
        if (Files.isRegularFile(place)) {
            return Stream.of(place);
        }
        try (Stream<Path> files = Files.list(place)) {
            return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList().stream();
        } catch (IOException e) {
            printLoadError(place.toString(), new IOException("there is no such jar or folder"));
            return Stream.empty();
        }
    }

    private static void printLoadError(String what, Throwable why) {
        System.err.printf("%s cannot be loaded: %s%n", what, why instanceof IOException ? why.getMessage() : why);
    }
}

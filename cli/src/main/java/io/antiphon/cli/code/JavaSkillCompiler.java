package io.antiphon.cli.code;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.antiphon.cli.folder.CommandException;
import io.antiphon.cli.folder.SkillFolder;
import io.antiphon.conversation.Turn;
import io.antiphon.sdk.Handlers;
import io.antiphon.sdk.Skill;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.Ordered;
import org.springframework.stereotype.Component;
import org.springframework.util.FileSystemUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/**
 * Compiles a skill that uses Antiphon's Java SDK into the jar that an operator installs. The skill needs no build file.
 */
public record JavaSkillCompiler(Path folder, List<Path> sources) {

    private static final String SERVICE_FILE = "META-INF/services/" + Skill.class.getName();

    /**
     * Returns empty unless a source file uses Antiphon's SDK. A skill that uses Amazon's Java SDK is a remote skill.
     */
    public static Optional<JavaSkillCompiler> find(Path folder, SkillSourceFiles all) throws IOException {
        Path tests = folder.toRealPath().resolve("src/test");
        List<Path> sources = all.withSuffix(".java").stream()
                .filter(file -> !file.startsWith(tests))
                .toList();
        return anyContains(sources, Skill.class.getPackageName())
                ? Optional.of(new JavaSkillCompiler(folder, sources))
                : Optional.empty();
    }

    private static boolean anyContains(List<Path> sources, String text) throws IOException {
        for (Path source : sources) {
            if (new String(Files.readAllBytes(source), UTF_8).contains(text)) {
                return true;
            }
        }
        return false;
    }

    public static SortedMap<String, byte[]> compileToJarEntries(SkillFolder skill) throws IOException {
        return find(skill.path(), SkillSourceFiles.scan(skill.path()))
                .orElseThrow(() -> new CommandException(
                        skill.path() + " has no Java code that uses Antiphon's SDK, so it needs no jar."))
                .jarEntries();
    }

    public SortedMap<String, byte[]> jarEntries() throws IOException {
        Path classes = Files.createTempDirectory("antiphon-build");
        try {
            compile(classes);
            Path resources = folder.resolve("src/main/resources");
            if (Files.isDirectory(resources)) {
                FileSystemUtils.copyRecursively(resources, classes);
            }
            if (!Files.exists(classes.resolve(SERVICE_FILE))
                    && !anyContains(sources, "@" + Handlers.class.getSimpleName())) {
                Files.createDirectories(classes.resolve("META-INF/services"));
                Files.writeString(classes.resolve(SERVICE_FILE), findSkillClass(classes));
            }
            var files = new TreeMap<String, byte[]>();
            for (String file : filesIn(classes)) {
                files.put(file, Files.readAllBytes(classes.resolve(file)));
            }
            return files;
        } finally {
            FileSystemUtils.deleteRecursively(classes);
        }
    }

    private void compile(Path classes) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        var messages = new StringWriter();
        try (var files = compiler.getStandardFileManager(null, null, UTF_8)) {
            var options =
                    List.of("-d", classes.toString(), "-classpath", sdkClassPath(), "-parameters", "-g", "-proc:none");
            if (!compiler.getTask(messages, files, null, options, null, files.getJavaFileObjectsFromPaths(sources))
                    .call()) {
                throw new CommandException(messages.toString().strip());
            }
        }
    }

    /** Contains only the SDK and its dependencies, so that a skill that compiles here also runs in production. */
    private static String sdkClassPath() {
        return Stream.of(
                        Skill.class,
                        Turn.class,
                        JsonNode.class,
                        JacksonException.class,
                        JsonProperty.class,
                        Nullable.class,
                        Component.class,
                        Value.class,
                        Ordered.class)
                .map(type -> Path.of(URI.create(type.getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toString()))
                        .toString())
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static String findSkillClass(Path classes) throws IOException {
        var found = new ArrayList<String>();
        try (var loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, Skill.class.getClassLoader())) {
            for (String file : filesIn(classes)) {
                if (file.endsWith(".class") && !file.endsWith("-info.class")) {
                    Class<?> type =
                            loader.loadClass(file.replaceFirst("\\.class$", "").replace('/', '.'));
                    if (Skill.class.isAssignableFrom(type)
                            && Modifier.isPublic(type.getModifiers())
                            && !Modifier.isAbstract(type.getModifiers())) {
                        found.add(type.getName());
                    }
                }
            }
        } catch (ClassNotFoundException e) {
            throw new IOException("A class that was just compiled cannot be loaded", e);
        }
        if (found.size() != 1) {
            throw new CommandException(
                    "A skill needs classes with @Handlers, or one public class that implements Skill, but this skill has %d such classes %s. If there are several, name one in src/main/resources/%s."
                            .formatted(found.size(), found, SERVICE_FILE));
        }
        return found.getFirst();
    }

    private static List<String> filesIn(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> root.relativize(file).toString())
                    .sorted()
                    .toList();
        }
    }
}

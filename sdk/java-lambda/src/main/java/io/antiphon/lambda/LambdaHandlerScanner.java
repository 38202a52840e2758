package io.antiphon.lambda;

import com.amazonaws.services.lambda.runtime.RequestHandler;
import com.amazonaws.services.lambda.runtime.RequestStreamHandler;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Finds the Lambda handler among the classes of one jar or folder, without initializing any class. */
final class LambdaHandlerScanner {

    private LambdaHandlerScanner() {}

    static String onlyHandlerIn(Path entry, ClassLoader loader) throws IOException {
        List<String> handlers = filesIn(entry).stream()
                .filter(file -> file.endsWith(".class") && !file.contains("-"))
                .map(file ->
                        file.substring(0, file.length() - ".class".length()).replace('/', '.'))
                .filter(name -> !SkillErrorFormatter.isLibraryClass(name) && isHandler(name, loader))
                .sorted()
                .toList();
        if (handlers.isEmpty()) {
            throw new HostStartException(entry + " has no public class that extends SkillStreamHandler or implements "
                    + "Lambda's RequestStreamHandler or RequestHandler. Check that the skill's libraries are on the "
                    + "class path, or name the class with --handler.");
        }
        if (handlers.size() > 1) {
            throw new HostStartException("%s has several Lambda handlers: %s. Choose one with --handler."
                    .formatted(entry, String.join(", ", handlers)));
        }
        return handlers.getFirst();
    }

    private static boolean isHandler(String name, ClassLoader loader) {
        try {
            Class<?> type = Class.forName(name, false, loader);
            return (RequestStreamHandler.class.isAssignableFrom(type) || RequestHandler.class.isAssignableFrom(type))
                    && Modifier.isPublic(type.getModifiers())
                    && !Modifier.isAbstract(type.getModifiers());
        } catch (ClassNotFoundException | LinkageError e) {
            // Jars often hold classes for optional libraries that are not there.
            return false;
        }
    }

    private static List<String> filesIn(Path entry) throws IOException {
        if (Files.isDirectory(entry)) {
            try (Stream<Path> files = Files.walk(entry)) {
                return files.map(file -> entry.relativize(file).toString()).toList();
            }
        }
        try (var jar = new ZipFile(entry.toFile())) {
            return jar.stream().map(ZipEntry::getName).toList();
        }
    }
}

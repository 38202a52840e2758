package io.antiphon.cli.code;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.cli.folder.DevFileNames;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.skillpackage.source.UnicodeDecoder;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * A snapshot of the files that a skill's author edits. Two snapshots differ if a file has changed.
 *
 * @param root the real path of the skill's folder
 * @param stamps for each file's absolute path, a text that changes when the file changes
 */
public record SkillSourceFiles(Path root, Map<Path, String> stamps) {

    private static final Set<String> DEPENDENCY_FOLDERS = Set.of("node_modules", "site-packages", "__pycache__");
    private static final Set<String> NON_SOURCE_FOLDERS = Set.of("target", "tests");
    /** Below these folders, any folder name is allowed, because a Java package may be called "target" or "tests". */
    private static final Set<String> SOURCE_ROOTS = Set.of("src", "skill-package");

    private static final Pattern SOURCE_FILE_NAME = Pattern.compile(
            "(?!package-lock)[^.].*\\.([mc]?[jt]s|json|java|kt|gradle|kts|xml|properties|py|txt|ya?ml|acdl|go|cs|rb|php)");

    private static final Pattern HANDLER_HINT = Pattern.compile("(?i)handler|alexa|jovo|module\\.exports|\\(event\\b");

    /**
     * Scans the whole folder. This needs no change notifications from the operating system, so it works on any file
     * system.
     */
    public static SkillSourceFiles scan(Path path) {
        var stamps = new TreeMap<Path, String>();
        try {
            Path root = path.toRealPath();
            Files.walkFileTree(root, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                    return isExcluded(folder, root) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (file.equals(root)
                            || SOURCE_FILE_NAME
                                    .matcher(String.valueOf(file.getFileName()))
                                    .matches()
                            || SkillFiles.isPackageFile(root.relativize(file).toString())) {
                        stamps.put(file, attributes.lastModifiedTime() + " " + attributes.size());
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException e) {
                    return FileVisitResult.CONTINUE;
                }
            });
            return new SkillSourceFiles(root, stamps);
        } catch (IOException e) {
            // The folder is missing. That counts as a change, and reading the package will report the error.
            return new SkillSourceFiles(path.toAbsolutePath(), Map.of());
        }
    }

    /**
     * Reads a file for searching. A file in a legacy code page is decoded as far as possible, and an unreadable file
     * gives an empty string.
     */
    public static String readText(Path file) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            try {
                return UnicodeDecoder.decode(bytes);
            } catch (UnicodeDecoder.NotUnicodeException e) {
                return new String(bytes, UTF_8);
            }
        } catch (IOException e) {
            return "";
        }
    }

    public List<Path> withSuffix(String... suffixes) {
        return stamps.keySet().stream()
                .filter(file -> Arrays.stream(suffixes).anyMatch(file.toString()::endsWith))
                .toList();
    }

    /**
     * Returns whether a file with one of these suffixes might contain a handler. If none does, the runtime for those
     * files need not be installed.
     */
    public boolean anyMentionsAHandler(String... suffixes) {
        return withSuffix(suffixes).stream().map(SkillSourceFiles::readText).anyMatch(HANDLER_HINT.asPredicate());
    }

    /** Returns the path relative to the skill's folder, which is the form that findings use. */
    public String relative(Path file) {
        return root.relativize(file).toString();
    }

    private static boolean isExcluded(Path folder, Path root) {
        String name = String.valueOf(folder.getFileName());
        return !folder.equals(root)
                && (name.startsWith(".")
                        || DEPENDENCY_FOLDERS.contains(name)
                        || (NON_SOURCE_FOLDERS.contains(name)
                                && !SOURCE_ROOTS.contains(
                                        root.relativize(folder).getName(0).toString()))
                        || Files.exists(folder.resolve("pyvenv.cfg"))
                        || Files.exists(folder.resolve(DevFileNames.LOCK)));
    }
}

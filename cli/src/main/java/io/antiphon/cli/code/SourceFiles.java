package io.antiphon.cli.code;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.cli.folder.DevFiles;
import io.antiphon.skillpackage.SkillFiles;
import io.antiphon.skillpackage.TextDecoding;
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
 * The files of a skill that its author edits.
 *
 * @param root the real path of the skill's folder
 * @param stamps for each file, by its absolute path, a text that changes when the file does
 */
public record SourceFiles(Path root, Map<Path, String> stamps) {

    private static final Set<String> INSTALLED = Set.of("node_modules", "site-packages", "__pycache__");
    private static final Set<String> NOT_RUN = Set.of("target", "tests");
    /** Within these a folder may have any name, such as that of a Java package. */
    private static final Set<String> ALL_RUN = Set.of("src", "skill-package");

    private static final Pattern EDITED = Pattern.compile(
            "(?!package-lock)[^.].*\\.([mc]?[jt]s|json|java|kt|gradle|kts|xml|properties|py|txt|ya?ml|acdl|go|cs|rb|php)");

    private static final Pattern SIGN_OF_A_HANDLER =
            Pattern.compile("(?i)handler|alexa|jovo|module\\.exports|\\(event\\b");

    /** Looks at the whole folder each time, which needs no help from the system and so works on any file system. */
    public static SourceFiles in(Path path) {
        var stamps = new TreeMap<Path, String>();
        try {
            Path root = path.toRealPath();
            Files.walkFileTree(root, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                    return isLeftOut(folder, root) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (file.equals(root)
                            || EDITED.matcher(String.valueOf(file.getFileName()))
                                    .matches()
                            || SkillFiles.belongs(root.relativize(file).toString())) {
                        stamps.put(file, attributes.lastModifiedTime() + " " + attributes.size());
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException e) {
                    return FileVisitResult.CONTINUE;
                }
            });
            return new SourceFiles(root, stamps);
        } catch (IOException e) {
            // The folder is gone for now. That is a change too, and reading the package will report it.
            return new SourceFiles(path.toAbsolutePath(), Map.of());
        }
    }

    /** A file's text, for searching. A legacy code page is read as far as it can be, and an unreadable file is empty. */
    public static String text(Path file) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            try {
                return TextDecoding.decode(bytes);
            } catch (TextDecoding.NotUnicodeException e) {
                return new String(bytes, UTF_8);
            }
        } catch (IOException e) {
            return "";
        }
    }

    public List<Path> ending(String... suffixes) {
        return stamps.keySet().stream()
                .filter(file -> Arrays.stream(suffixes).anyMatch(file.toString()::endsWith))
                .toList();
    }

    /** A quick way to tell that files of these kinds hold no skill, so that their runtime need not be installed. */
    public boolean anyMentionsAHandler(String... suffixes) {
        return ending(suffixes).stream().map(SourceFiles::text).anyMatch(SIGN_OF_A_HANDLER.asPredicate());
    }

    /** The path as a finding gives it: relative to the skill's folder. */
    public String relative(Path file) {
        return root.relativize(file).toString();
    }

    private static boolean isLeftOut(Path folder, Path root) {
        String name = String.valueOf(folder.getFileName());
        return !folder.equals(root)
                && (name.startsWith(".")
                        || INSTALLED.contains(name)
                        || (NOT_RUN.contains(name)
                                && !ALL_RUN.contains(
                                        root.relativize(folder).getName(0).toString()))
                        || Files.exists(folder.resolve("pyvenv.cfg"))
                        || Files.exists(folder.resolve(DevFiles.LOCK)));
    }
}

package io.antiphon.cli.dev;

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

/** The files of a skill that its author edits, each with a stamp that changes when the file does. */
record Sources(Map<Path, String> stamps) {

    private static final Set<String> NOT_RUN = Set.of("target", "tests");
    /** Within these a folder may have any name, such as that of a Java package. */
    private static final Set<String> ALL_RUN = Set.of("src", "skill-package");

    private static final Pattern EDITED =
            Pattern.compile("(?!package-lock)[^.].*\\.(js|mjs|cjs|json|java|properties|ya?ml|acdl)");

    /** Looks at the whole folder each time, which needs no help from the system and so works on any file system. */
    static Sources in(Path path) {
        var stamps = new TreeMap<Path, String>();
        try {
            Path root = path.toRealPath();
            Files.walkFileTree(root, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                    String name = String.valueOf(folder.getFileName());
                    boolean skipped = !folder.equals(root)
                            && (name.startsWith(".")
                                    || name.equals("node_modules")
                                    || (NOT_RUN.contains(name)
                                            && !ALL_RUN.contains(root.relativize(folder)
                                                    .getName(0)
                                                    .toString()))
                                    || Files.exists(folder.resolve(DataFolder.LOCK)));
                    return skipped ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (file.equals(root)
                            || EDITED.matcher(String.valueOf(file.getFileName()))
                                    .matches()) {
                        stamps.put(file, attributes.lastModifiedTime() + " " + attributes.size());
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException e) {
                    return FileVisitResult.CONTINUE;
                }
            });
            return new Sources(stamps);
        } catch (IOException e) {
            // The folder is gone for now. That is a change too, and reading the package will report it.
            return new Sources(Map.of());
        }
    }

    List<Path> ending(String... suffixes) {
        return stamps.keySet().stream()
                .filter(file -> Arrays.stream(suffixes).anyMatch(file.toString()::endsWith))
                .toList();
    }
}

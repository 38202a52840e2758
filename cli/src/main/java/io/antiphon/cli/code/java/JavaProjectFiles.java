package io.antiphon.cli.code.java;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.cli.folder.CommandException;
import io.antiphon.cli.folder.DevFileNames;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * A snapshot of the files that a Java project's build needs, including resources of any type.
 *
 * @param stamps for each file's path within the folder, a text that changes when the file changes
 */
record JavaProjectFiles(Path folder, SortedMap<Path, String> stamps) {

    private static final int MAX_FILES = 20_000;
    private static final long MAX_BYTES = 1L << 30;
    private static final Set<String> GENERATED = Set.of("target", "node_modules");

    static JavaProjectFiles scan(Path folder, Path buildFolder) throws IOException {
        var stamps = new TreeMap<Path, String>();
        Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            private long bytes;

            @Override
            public FileVisitResult preVisitDirectory(Path path, BasicFileAttributes attributes) {
                boolean leftOut = !path.equals(folder)
                        && (isExcluded(folder.relativize(path))
                                || path.equals(buildFolder)
                                || Files.exists(path.resolve(DevFileNames.LOCK)));
                return leftOut ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (attributes.isRegularFile()) {
                    stamps.put(folder.relativize(file), attributes.lastModifiedTime() + " " + attributes.size());
                    bytes += attributes.size();
                }
                if (stamps.size() > MAX_FILES || bytes > MAX_BYTES) {
                    throw new CommandException(
                            "%s is over the limit for a Java project, which is %d files and 1 GiB. Move what the build does not need to another folder."
                                    .formatted(folder, MAX_FILES));
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
                if (e instanceof FileSystemLoopException) {
                    return FileVisitResult.CONTINUE;
                }
                throw new CommandException(file + " cannot be read. Check its permissions.", e);
            }
        });
        return new JavaProjectFiles(folder, stamps);
    }

    /** Below src, any folder name is allowed, because a Java package may be called "target". */
    private static boolean isExcluded(Path relative) {
        String name = String.valueOf(relative.getFileName());
        boolean withinSources = ("/" + relative).contains("/src/");
        return name.startsWith(".") || relative.endsWith("src/test") || (GENERATED.contains(name) && !withinSources);
    }

    void copyTo(Path target) throws IOException {
        for (Path file : stamps.keySet()) {
            Path copy = target.resolve(file);
            Files.createDirectories(Objects.requireNonNull(copy.getParent()));
            // Copying from a stream avoids copying the permissions of a read-only file.
            try (var content = Files.newInputStream(folder.resolve(file))) {
                Files.copy(content, copy);
            }
        }
    }

    List<Path> withSuffix(String suffix, Path copy) {
        return stamps.keySet().stream()
                .map(copy::resolve)
                .filter(file -> file.toString().endsWith(suffix))
                .toList();
    }

    /** Sources from Windows often use its code page or a byte order mark, and javac rejects both as UTF-8. */
    void convertSourcesToUtf8(Path copy, Consumer<String> changes) throws IOException {
        for (Path source : withSuffix(".java", copy)) {
            byte[] bytes = Files.readAllBytes(source);
            try {
                String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
                if (text.startsWith("\uFEFF")) {
                    Files.writeString(source, text.substring(1));
                }
            } catch (CharacterCodingException e) {
                Files.writeString(source, new String(bytes, Charset.forName("windows-1252")));
                changes.accept("sources that are not UTF-8 are read as Windows-1252");
            }
        }
    }
}

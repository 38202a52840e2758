package io.antiphon.skillpackage.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a package's files from a folder, or from a single file, on disk. */
final class PackageFolderReader extends SimpleFileVisitor<Path> {

    private final Path root;
    private final PackageFileCollector collector;
    private final List<Path> modules = new ArrayList<>();

    private PackageFolderReader(Path root, PackageFileCollector collector) {
        this.root = root;
        this.collector = collector;
    }

    static SkillFiles readFolder(Path realFolder, PackageLimits limits) throws IOException {
        var collector = new PackageFileCollector(limits);
        var reader = new PackageFolderReader(realFolder, collector);
        Files.walkFileTree(realFolder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, reader);
        if (collector.needsLibraries()) {
            for (Path modules : reader.modules) {
                reader.addLibraries(modules);
            }
        }
        return collector.toSkillFiles();
    }

    static SkillFiles readFile(Path file, String name, PackageLimits limits) throws IOException {
        var collector = new PackageFileCollector(limits);
        keepIfItBelongs(collector, file, name);
        return collector.toSkillFiles();
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
        if (folder.equals(root)) {
            return FileVisitResult.CONTINUE;
        }
        collector.countEntry(relative(folder));
        if (folder.endsWith("node_modules")) {
            modules.add(folder);
        }
        return PackagePaths.mayHoldKeptFiles(relative(folder)) && mayEnter(folder)
                ? FileVisitResult.CONTINUE
                : FileVisitResult.SKIP_SUBTREE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
        String path = relative(file);
        collector.countEntry(path);
        if (mayEnter(file) && attributes.isRegularFile()) {
            if (!MediaPaths.isMedia(path)) {
                keepIfItBelongs(collector, file, path);
            } else if (collector.hasRoomForMedia(path, attributes.size())) {
                keep(collector, file, path);
            }
        }
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException cause) throws IOException {
        // Editors and builds may delete their temporary files while the folder is being read.
        if (cause instanceof FileSystemLoopException
                || cause instanceof NoSuchFileException
                || PackagePaths.isExcluded(relative(file))) {
            return FileVisitResult.CONTINUE;
        }
        throw cause;
    }

    /**
     * Adds the ACDL libraries in a {@code node_modules} folder. Symbolic links are not followed here, and the folder's
     * many other files do not count towards the entry limit.
     */
    private void addLibraries(Path folder) throws IOException {
        try (Stream<Path> found = Files.find(
                folder,
                Integer.MAX_VALUE,
                (file, attributes) -> attributes.isRegularFile() && PackagePaths.isLibraryFile(relative(file)))) {
            for (Path file : found.toList()) {
                collector.countEntry(relative(file));
                keep(collector, file, relative(file));
            }
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /**
     * Rejects a symbolic link that points outside the folder, or to an excluded file within it, such as {@code .env}.
     */
    private boolean mayEnter(Path file) {
        if (!Files.isSymbolicLink(file) || pointsToKeptFile(file)) {
            return true;
        }
        if (PackagePaths.isRelevantLink(relative(file))) {
            collector.addLink(relative(file), Optional.empty());
        }
        return false;
    }

    private boolean pointsToKeptFile(Path link) {
        try {
            Path target = link.toRealPath();
            return target.startsWith(root)
                    && (Files.isDirectory(target)
                            ? !PackagePaths.isExcluded(relative(target))
                            : PackagePaths.isKept(relative(target)));
        } catch (IOException dangling) {
            return false;
        }
    }

    /**
     * Returns the path within the package. Some tools unpack a Windows zip into file names that still contain
     * backslashes.
     */
    private String relative(Path file) {
        return root.relativize(file).toString().replace('\\', '/');
    }

    private static void keepIfItBelongs(PackageFileCollector collector, Path file, String path) throws IOException {
        if (SkillFiles.isPackageFile(path) && !MediaPaths.isMedia(path)) {
            keep(collector, file, path);
        }
    }

    private static void keep(PackageFileCollector collector, Path file, String path) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            collector.keep(PackagePaths.normalize(path).orElse(path), collector.read(path, in));
        }
    }
}

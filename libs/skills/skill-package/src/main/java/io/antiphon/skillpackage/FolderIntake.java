package io.antiphon.skillpackage;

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

/** Takes in a package from the disk. */
final class FolderIntake extends SimpleFileVisitor<Path> {

    private final Path root;
    private final Intake intake;
    private final List<Path> modules = new ArrayList<>();

    private FolderIntake(Path root, Intake intake) {
        this.root = root;
        this.intake = intake;
    }

    static SkillFiles folder(Path realFolder, PackageLimits limits) throws IOException {
        var intake = new Intake(limits);
        var walk = new FolderIntake(realFolder, intake);
        Files.walkFileTree(realFolder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, walk);
        if (intake.needsLibraries()) {
            for (Path modules : walk.modules) {
                walk.takeLibraries(modules);
            }
        }
        return intake.files();
    }

    static SkillFiles file(Path file, String name, PackageLimits limits) throws IOException {
        var intake = new Intake(limits);
        keepIfItBelongs(intake, file, name);
        return intake.files();
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
        if (folder.equals(root)) {
            return FileVisitResult.CONTINUE;
        }
        intake.countEntry(relative(folder));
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
        intake.countEntry(path);
        if (mayEnter(file) && attributes.isRegularFile()) {
            if (!MediaPaths.isMedia(path)) {
                keepIfItBelongs(intake, file, path);
            } else if (intake.hasRoomForMedia(path, attributes.size())) {
                keep(intake, file, path);
            }
        }
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException cause) throws IOException {
        // Editors and builds remove their temporary files while we walk.
        if (cause instanceof FileSystemLoopException
                || cause instanceof NoSuchFileException
                || PackagePaths.isLeftOut(relative(file))) {
            return FileVisitResult.CONTINUE;
        }
        throw cause;
    }

    /** No link is followed here, and the many other files do not count as entries. */
    private void takeLibraries(Path folder) throws IOException {
        try (Stream<Path> found = Files.find(
                folder,
                Integer.MAX_VALUE,
                (file, attributes) -> attributes.isRegularFile() && PackagePaths.isOfALibrary(relative(file)))) {
            for (Path file : found.toList()) {
                intake.countEntry(relative(file));
                keep(intake, file, relative(file));
            }
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** A link must not bring in what is outside the folder, nor what is left out within it, such as .env. */
    private boolean mayEnter(Path file) {
        if (!Files.isSymbolicLink(file) || leadsToKept(file)) {
            return true;
        }
        if (PackagePaths.isRelevantLink(relative(file))) {
            intake.link(relative(file), Optional.empty());
        }
        return false;
    }

    private boolean leadsToKept(Path link) {
        try {
            Path target = link.toRealPath();
            return target.startsWith(root)
                    && (Files.isDirectory(target)
                            ? !PackagePaths.isLeftOut(relative(target))
                            : PackagePaths.isKept(relative(target)));
        } catch (IOException dangling) {
            return false;
        }
    }

    /** Some tools unpack a zip from Windows into names that still hold backslashes. */
    private String relative(Path file) {
        return root.relativize(file).toString().replace('\\', '/');
    }

    private static void keepIfItBelongs(Intake intake, Path file, String path) throws IOException {
        if (SkillFiles.belongs(path) && !MediaPaths.isMedia(path)) {
            keep(intake, file, path);
        }
    }

    private static void keep(Intake intake, Path file, String path) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            intake.keep(PackagePaths.normalize(path).orElse(path), intake.read(path, in));
        }
    }
}

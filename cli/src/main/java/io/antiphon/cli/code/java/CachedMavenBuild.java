package io.antiphon.cli.code.java;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.cli.code.ExternalProgram;
import io.antiphon.cli.folder.CommandException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.springframework.util.DigestUtils;
import org.springframework.util.FileSystemUtils;

/**
 * Builds an adjusted copy of a Java project in the build folder. If the files have not changed, the previous build is
 * reused.
 */
record CachedMavenBuild(JavaProjectLayout project, ClassDeclaration handler, JavaHandlerFinder code) {

    private static final String CLASS_PATH_FILE = "antiphon-class-path.txt";
    private static final String PREFIX = "build-";

    /** Returns the class path, which starts with the folder of the handler's classes. */
    List<String> classPath(Path buildFolder, Consumer<String> progress) throws IOException {
        Path work = buildFolder.toRealPath();
        var files = JavaProjectFiles.scan(project.folder(), work);
        // Each version of the project gets its own folder, so a running host keeps its classes during the next build.
        String state = project + handler.name() + Runtime.version().feature() + files.stamps();
        Path copy = work.resolve(PREFIX + DigestUtils.md5DigestAsHex(state.getBytes(UTF_8)));
        Path finished = copy.resolve(CLASS_PATH_FILE);
        if (Files.exists(finished)) {
            List<String> classPath = Files.readAllLines(finished);
            if (classPath.stream().map(Path::of).allMatch(Files::exists)) {
                return classPath;
            }
        }
        FileSystemUtils.deleteRecursively(copy);
        deleteOlderBuilds(work);
        progress.accept("Building the Java code with Maven. The first time, this downloads its libraries.");
        Set<String> changes = prepareCopy(files, copy);
        if (!changes.isEmpty()) {
            progress.accept("Your files are not changed. In the copy that Antiphon builds, "
                    + String.join("; ", changes) + ".");
        }
        List<String> classPath = compile(copy, pomsIn(files, copy), work.resolve("maven.log"), progress);
        Path unfinished = Files.write(copy.resolve(CLASS_PATH_FILE + ".part"), classPath);
        Files.move(unfinished, finished);
        return classPath;
    }

    /** Copies the project, adjusts the copy, and returns what was changed. */
    Set<String> prepareCopy(JavaProjectFiles files, Path copy) throws IOException {
        files.copyTo(copy);
        var changes = new LinkedHashSet<String>();
        Path ownPom = inCopy(project.module(), copy).resolve(JavaProjectLayout.POM);
        if (!project.hasPom()) {
            DefaultPomWriter.write(ownPom, project.gradleFiles(), code);
        }
        List<PomFile> poms = pomsIn(files, copy);
        var adjustments = new PomUpgrader(poms, project.hasPom() ? changes::add : change -> {});
        adjustments.applyToAll();
        for (PomFile pom : poms) {
            if (pom.file().equals(ownPom)) {
                Path root = handler.sourceRoot().startsWith(project.module()) ? handler.sourceRoot() : project.module();
                adjustments.includeSources(pom, handler, inCopy(handler.file(), copy), inCopy(root, copy));
                adjustments.restoreJava8Libraries(pom, code);
            }
            pom.write();
        }
        if (!project.hasPom()) {
            changes.add("a pom.xml is added that lists "
                    + (project.gradleFiles().isEmpty() ? "Amazon's SDK" : "the libraries of the Gradle build"));
        }
        if (poms.stream().allMatch(CachedMavenBuild::readsUtf8)) {
            files.convertSourcesToUtf8(copy, changes::add);
        }
        return changes;
    }

    private List<PomFile> pomsIn(JavaProjectFiles files, Path copy) {
        Path ownPom = inCopy(project.module(), copy).resolve(JavaProjectLayout.POM);
        return Stream.concat(Stream.of(ownPom), files.withSuffix(File.separator + JavaProjectLayout.POM, copy).stream())
                .distinct()
                .map(PomFile::read)
                .flatMap(Optional::stream)
                .toList();
    }

    private static boolean readsUtf8(PomFile pom) {
        return pom.select("//project.build.sourceEncoding | //configuration/encoding").stream()
                .allMatch(encoding -> PomFile.text(encoding).matches("(?i)utf-?8|\\$\\{project.build.sourceEncoding}"));
    }

    private List<String> compile(Path copy, List<PomFile> poms, Path log, Consumer<String> progress)
            throws IOException {
        // Maven would otherwise take its options from a .mvn folder above the build folder.
        Files.createDirectories(copy.resolve(".mvn"));
        var maven = new MavenRunner(
                inCopy(project.reactor(), copy), project.reactor().relativize(project.module()));
        var unpublished = new UnpublishedSdkVersions(log.resolveSibling("unpublished-sdks.txt"));
        unpublished.replaceIn(poms, progress);
        ExternalProgram.Result result = maven.compile(progress);
        if (!result.succeeded()
                && unpublished.recordFromBuildOutput(result.output())
                && unpublished.replaceIn(poms, progress)) {
            result = maven.compile(progress);
        }
        Files.writeString(log, result.output());
        if (!result.succeeded()) {
            throw new CommandException(MavenErrorFormatter.format(result.output(), copy, project.folder(), log));
        }
        Path module = inCopy(project.module(), copy);
        String libraries = Files.exists(module.resolve(MavenRunner.LIBRARIES))
                ? Files.readString(module.resolve(MavenRunner.LIBRARIES))
                : "";
        return Stream.concat(
                        Stream.of(classesIn(module, log)),
                        Stream.of(libraries.strip().split(File.pathSeparator, -1)))
                .filter(entry -> !entry.isEmpty() && Files.exists(Path.of(entry)))
                .toList();
    }

    /**
     * Finds the output folder by searching for the newest copy of the handler's class, because the pom may name any
     * folder.
     */
    private String classesIn(Path module, Path log) throws IOException {
        String classFile = File.separator + handler.name().replace('.', File.separatorChar) + ".class";
        try (Stream<Path> files = Files.walk(module)) {
            return files.filter(file -> file.toString().endsWith(classFile))
                    .max(Comparator.comparingLong(file -> file.toFile().lastModified()))
                    .map(file -> file.toString().substring(0, file.toString().length() - classFile.length()))
                    .orElseThrow(() -> new CommandException(
                            "Maven's build did not produce the class %s. Check that pom.xml compiles %s, and that the handler is a top-level class. Maven's output is in %s."
                                    .formatted(handler.name(), handler.file(), log)));
        }
    }

    private Path inCopy(Path original, Path copy) {
        return copy.resolve(project.folder().relativize(original));
    }

    /** Keeps the last finished build, which a host may still be running. */
    private static void deleteOlderBuilds(Path work) throws IOException {
        List<Path> newestFirst;
        try (Stream<Path> folders = Files.list(work)) {
            newestFirst = folders.filter(
                            folder -> String.valueOf(folder.getFileName()).startsWith(PREFIX))
                    .sorted(Comparator.comparingLong(
                            folder -> -folder.resolve(CLASS_PATH_FILE).toFile().lastModified()))
                    .toList();
        }
        for (Path build : newestFirst) {
            if (!build.equals(newestFirst.getFirst()) || !Files.exists(build.resolve(CLASS_PATH_FILE))) {
                FileSystemUtils.deleteRecursively(build);
            }
        }
    }
}

package io.antiphon.cli.code.java;

import io.antiphon.cli.code.SkillSourceFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The folders of the Maven or Gradle project that contains a handler. All of them are inside the skill's folder.
 *
 * @param module the folder of the handler's own build file, or the folder where that file would be
 * @param reactor the folder to run Maven in, which has the outermost pom.xml that lists the module
 * @param folder the folder that contains everything that the build needs
 */
record JavaProjectLayout(Path module, Path reactor, Path folder) {

    static final String POM = "pom.xml";

    private static final List<String> GRADLE = List.of("build.gradle", "build.gradle.kts");

    static JavaProjectLayout around(ClassDeclaration handler, Path skill) {
        List<Path> outwards = Stream.iterate(
                        handler.file().getParent(),
                        folder -> folder != null && folder.startsWith(skill),
                        Path::getParent)
                .toList();
        Path module = firstWith(outwards, List.of(POM))
                .or(() -> firstWith(outwards, GRADLE))
                .or(() -> firstWith(outwards, List.of("src")))
                .orElse(handler.sourceRoot().startsWith(skill) ? handler.sourceRoot() : skill);
        Path reactor = module;
        Path outermost = module;
        for (Path folder : outwards) {
            Optional<PomFile> pom = PomFile.read(folder.resolve(POM));
            if (pom.isPresent()) {
                outermost = folder;
                reactor = listsModule(pom.get(), reactor) ? folder : reactor;
            }
        }
        boolean reachesOutside =
                SkillSourceFiles.readText(outermost.resolve(POM)).contains("../");
        return new JavaProjectLayout(module, reactor, reachesOutside ? skill : outermost);
    }

    boolean hasPom() {
        return Files.isRegularFile(module.resolve(POM));
    }

    /** Returns the Gradle files, or an empty list if the project is not built with Gradle. */
    List<Path> gradleFiles() {
        return hasPom() || firstWith(List.of(module), GRADLE).isEmpty()
                ? List.of()
                : Stream.concat(GRADLE.stream(), Stream.of("gradle.properties"))
                        .map(module::resolve)
                        .filter(Files::isRegularFile)
                        .toList();
    }

    private static boolean listsModule(PomFile pom, Path module) {
        return pom.select("modules/module").stream()
                .map(name -> pom.folder().resolve(PomFile.text(name)).normalize())
                .map(path -> path.endsWith(POM) ? Objects.requireNonNull(path.getParent()) : path)
                .anyMatch(module::equals);
    }

    private static Optional<Path> firstWith(List<Path> folders, List<String> names) {
        return folders.stream()
                .filter(folder -> names.stream().map(folder::resolve).anyMatch(Files::exists))
                .findFirst();
    }
}

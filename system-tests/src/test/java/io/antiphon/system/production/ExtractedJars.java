package io.antiphon.system.production;

import io.antiphon.system.support.ChildProcess;
import io.antiphon.system.support.RepositoryFiles;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** Unpacks a service's executable jar as the Dockerfile does. A service starts faster from the unpacked form. */
final class ExtractedJars {

    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private ExtractedJars() {}

    /** Returns the jar to run. All test JVMs share one unpacked copy of each build of a service. */
    static Path of(String service) throws IOException {
        Path jar = executableJar(service);
        Path folder =
                jar.resolveSibling("extracted-" + Files.getLastModifiedTime(jar).toMillis());
        if (Files.notExists(folder)) {
            Path unfinished = Files.createTempDirectory(jar.getParent(), "extracting");
            var command = List.of(
                    JAVA, "-Djarmode=tools", "-jar", jar.toString(), "extract", "--destination", unfinished.toString());
            new ChildProcess(jar.getParent(), Map.of(), command).awaitExit(0);
            try {
                Files.move(unfinished, folder, StandardCopyOption.ATOMIC_MOVE);
            } catch (FileSystemException anotherJvmWasFirst) {
                FileSystemUtils.deleteRecursively(unfinished);
            }
        }
        return folder.resolve(jar.getFileName());
    }

    private static Path executableJar(String service) throws IOException {
        try (Stream<Path> built = Files.list(RepositoryFiles.file(service + "/target"))) {
            return built.filter(file -> file.toString().endsWith("-exec.jar"))
                    .findFirst()
                    .orElseThrow();
        }
    }
}

package io.antiphon.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/**
 * Finds files in the corpus: real public skills and requests that are kept outside the project, in the folder that
 * {@code ANTIPHON_CORPUS} names. If that variable is not set, the calling test is skipped.
 */
public final class Corpus {

    private Corpus() {}

    /** Returns every JSON file in one part of the corpus, such as {@code skills}. */
    public static List<Path> jsonFiles(String part) {
        return files(part, ".json");
    }

    /** Returns every file in one part of the corpus whose name ends with the suffix. */
    public static List<Path> files(String part, String suffix) {
        try (Stream<Path> files = Files.walk(folder(part))) {
            return files.filter(file -> file.toString().endsWith(suffix))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the folder of one part of the corpus. */
    public static Path folder(String part) {
        String corpus = System.getenv("ANTIPHON_CORPUS");
        return corpus == null || corpus.isBlank()
                ? Assumptions.abort("Set ANTIPHON_CORPUS to the corpus folder to run this test.")
                : Path.of(corpus, part);
    }

    /** Returns the folders that contain a complete skill package. */
    public static List<Path> packages() {
        return jsonFiles("").stream()
                .flatMap(file -> Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent)
                        .limit(4))
                .distinct()
                .filter(folder -> !folder.endsWith("skill-package")
                        && Stream.of("skill-package", "skill.json", "models")
                                .anyMatch(name -> Files.exists(folder.resolve(name))))
                .toList();
    }
}

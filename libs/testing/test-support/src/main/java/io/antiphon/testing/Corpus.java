package io.antiphon.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Real public skills and requests, which lie outside the project in the folder that ANTIPHON_CORPUS names. */
public final class Corpus {

    private Corpus() {}

    /** Every JSON file of one part, such as {@code skills}. Skips the calling test if there is no corpus. */
    public static List<Path> jsonFiles(String part) {
        return files(part, ".json");
    }

    /** The same for those whose names have another end. */
    public static List<Path> files(String part, String end) {
        try (Stream<Path> files = Files.walk(folder(part))) {
            return files.filter(file -> file.toString().endsWith(end)).sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** It too skips the calling test if there is no corpus. */
    public static Path folder(String part) {
        String corpus = System.getenv("ANTIPHON_CORPUS");
        return corpus == null || corpus.isBlank()
                ? Assumptions.abort("Set ANTIPHON_CORPUS to the corpus folder to run this test.")
                : Path.of(corpus, part);
    }

    /** The folders that hold a whole skill package. */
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

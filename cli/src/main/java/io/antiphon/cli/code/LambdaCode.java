package io.antiphon.cli.code;

import io.antiphon.skillpackage.findings.Finding;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The Lambda code that was found in a skill's folder. Only {@link #prepare} and {@link #generateModels} do more than read files. */
public interface LambdaCode {

    CodeSummary summary();

    /** The author's own files that the handler is made of, by their absolute paths. */
    List<Path> sources();

    /** Warnings of what will not work in this runtime, with paths that are relative to the skill's folder. */
    List<Finding> problems();

    /**
     * Installs dependencies and builds, without changing the skill's folder. It does nothing that an earlier call has
     * done, so it needs no network the second time. It throws a {@code UserException} with the cause and the remedy.
     *
     * @param workFolder belongs to this skill alone, exists, and is kept between runs
     * @param progress takes sentences for the user
     */
    HostCommand prepare(Path workFolder, Consumer<String> progress) throws IOException;

    /** Whether its framework keeps the interaction model in code. */
    default boolean generatesModels() {
        return false;
    }

    /** Runs the code that {@linkplain #generatesModels makes the models}, and gives each file's text by its path in a package. */
    default Map<String, String> generateModels(HostCommand host) throws IOException {
        return Map.of();
    }
}

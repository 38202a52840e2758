package io.antiphon.cli.code;

import io.antiphon.skillpackage.findings.Finding;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The Lambda code in a skill's folder. Only {@link #prepare} and {@link #generateModels} do more than read files. */
public interface LambdaCode {

    CodeSummary summary();

    /** Returns the absolute paths of the author's own source files that the handler uses. */
    List<Path> sources();

    /**
     * Returns warnings about code that will not work in this runtime. Their paths are relative to the skill's folder.
     */
    List<Finding> problems();

    /**
     * Installs the dependencies and builds the code, without changing the skill's folder. It skips work that an earlier
     * call has done, so a second call needs no network. On failure it throws a {@code CommandException} with the cause
     * and the remedy.
     *
     * @param buildFolder an existing folder that belongs to this skill alone and is kept between runs
     * @param progress receives progress messages for the user
     */
    HostCommandLine prepare(Path buildFolder, Consumer<String> progress) throws IOException;

    /** Returns whether the skill's framework defines the interaction model in code. */
    default boolean generatesModels() {
        return false;
    }

    /**
     * Runs the code that {@linkplain #generatesModels generates the models}, and returns each file's text by its path
     * in the package.
     */
    default Map<String, String> generateModels(HostCommandLine host) throws IOException {
        return Map.of();
    }
}

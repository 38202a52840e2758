package io.antiphon.sentencemodels;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Finds the folder of the pulled sentence models. */
public final class ModelFolderSetting {
    public static final String VARIABLE = "ANTIPHON_NLU_MODEL_FOLDER";

    /** The value that turns the pulled models off. */
    public static final String NONE = "none";

    private ModelFolderSetting() {}

    public static Optional<Path> parse(String value) {
        return value.isBlank() || value.equals(NONE)
                ? Optional.empty()
                : Optional.of(Path.of(value).toAbsolutePath());
    }

    /** Returns the folder that the variable names, or else the folder in the user's cache. It may not exist yet. */
    public static Optional<Path> ofUser(Map<String, String> environment) {
        String named = environment.getOrDefault(VARIABLE, "");
        if (!named.isBlank()) {
            return parse(named);
        }
        String cache = environment.getOrDefault("XDG_CACHE_HOME", "");
        String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
        return Optional.of((cache.isBlank() ? Path.of(home, ".cache") : Path.of(cache))
                .resolve("antiphon/sentence-models")
                .toAbsolutePath());
    }
}

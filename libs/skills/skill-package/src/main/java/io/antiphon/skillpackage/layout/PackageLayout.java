package io.antiphon.skillpackage.layout;

import java.util.List;
import java.util.Optional;

/**
 * The locations of a skill's manifest and interaction models among the package's files.
 *
 * @param folder the folder that contains the manifest and the folders next to it
 * @param intentSchemas the models in Alexa's format from before 2018. The list is empty if there are newer models
 */
public record PackageLayout(String folder, Optional<String> manifest, List<String> models, List<String> intentSchemas) {

    PackageLayout(String folder, Optional<String> manifest, List<String> models) {
        this(folder, manifest, models, List.of());
    }

    public boolean hasModels() {
        return !models.isEmpty() || !intentSchemas.isEmpty();
    }

    boolean isEmpty() {
        return manifest.isEmpty() && !hasModels();
    }
}

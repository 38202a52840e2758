package io.antiphon.skillpackage.layout;

import java.util.List;
import java.util.Optional;

/**
 * Where a package's parts are among its files.
 *
 * @param folder the one that holds the manifest and the folders beside it
 * @param intentSchemas the models in the format from before 2018, if there are no others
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

package io.antiphon.skillpackage.layout;

import static io.antiphon.skillpackage.files.PackagePaths.child;
import static io.antiphon.skillpackage.files.PackagePaths.name;
import static io.antiphon.skillpackage.files.PackagePaths.parent;
import static io.antiphon.skillpackage.findings.FindingText.quotePath;

import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.skillpackage.findings.FindingCollector;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds the manifest and the interaction models within a project's folder. It tries the newer layouts first. */
final class ProjectLayoutResolver {

    private static final List<String> MODEL_FOLDERS =
            List.of("interactionModels/custom", "interactionModels", "models");

    private final SkillFiles files;
    private final FindingCollector findings;
    private final Map<String, List<String>> byFolder = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    ProjectLayoutResolver(SkillFiles files, List<String> jsonFiles, FindingCollector findings) {
        this.files = files;
        this.findings = findings;
        jsonFiles.forEach(path -> byFolder.computeIfAbsent(parent(path), unused -> new ArrayList<>())
                .add(path));
    }

    /** Returns the JSON files that are directly in the folder. */
    List<String> jsonFilesIn(String folder) {
        return byFolder.getOrDefault(folder, List.of());
    }

    PackageLayout resolve(String folder) {
        List<PackageLayout> layouts = Stream.concat(
                        configuredPackageFolder(folder).stream(), Stream.of(child(folder, "skill-package"), folder))
                .distinct()
                .map(this::layoutAt)
                .toList();
        List<String> manifests =
                layouts.stream().flatMap(layout -> layout.manifest().stream()).toList();
        List<List<String>> modelSets = layouts.stream()
                .flatMap(layout -> MODEL_FOLDERS.stream().map(name -> jsonFilesIn(child(layout.folder(), name))))
                .filter(models -> !models.isEmpty())
                .distinct()
                .toList();
        warnOfIgnored(manifests, "manifest");
        warnOfIgnored(modelSets.stream().map(List::getFirst).toList(), "folder of models");
        List<PackageLayout> filled =
                layouts.stream().filter(layout -> !layout.isEmpty()).toList();
        return new PackageLayout(
                filled.isEmpty() ? folder : filled.getFirst().folder(),
                manifests.stream().findFirst(),
                filled.stream()
                        .map(PackageLayout::models)
                        .filter(models -> !models.isEmpty())
                        .findFirst()
                        .orElse(List.of()));
    }

    private PackageLayout layoutAt(String folder) {
        List<String> models = MODEL_FOLDERS.stream()
                .map(name -> jsonFilesIn(child(folder, name)))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseGet(() -> jsonFilesIn(folder).stream()
                        .filter(ModelFileLocales::isNamedForLocale)
                        .toList());
        return new PackageLayout(folder, findFile(folder, "skill.json"), models);
    }

    private Optional<String> configuredPackageFolder(String folder) {
        return findFile(folder, "ask-resources.json")
                .flatMap(path -> AskResourcesReader.packageFolder(
                        files, path, findings, target -> !layoutAt(target).isEmpty()));
    }

    private void warnOfIgnored(List<String> paths, String kind) {
        paths.stream()
                .skip(1)
                .filter(path -> !path.equals(paths.getFirst()))
                .forEach(path -> findings.warn(
                        path,
                        1,
                        "This %s is ignored in favor of the one with %s.".formatted(kind, quotePath(paths.getFirst())),
                        "Remove whichever of the two is out of date."));
    }

    private Optional<String> findFile(String folder, String name) {
        return jsonFilesIn(folder).stream()
                .filter(path -> name(path).equalsIgnoreCase(name))
                .findFirst();
    }
}

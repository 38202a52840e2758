package io.antiphon.skillpackage;

import static io.antiphon.skillpackage.PackagePaths.child;
import static io.antiphon.skillpackage.PackagePaths.name;
import static io.antiphon.skillpackage.PackagePaths.parent;
import static io.antiphon.skillpackage.Wording.quotePath;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds the manifest and models within a project's folder, trying the newer layouts first. */
final class ProjectLayouts {

    private static final List<String> MODEL_FOLDERS =
            List.of("interactionModels/custom", "interactionModels", "models");

    private final SkillFiles files;
    private final Findings findings;
    private final Map<String, List<String>> byFolder = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    ProjectLayouts(SkillFiles files, List<String> jsonFiles, Findings findings) {
        this.files = files;
        this.findings = findings;
        jsonFiles.forEach(path -> byFolder.computeIfAbsent(parent(path), unused -> new ArrayList<>())
                .add(path));
    }

    /** The JSON files directly in a folder. */
    List<String> in(String folder) {
        return byFolder.getOrDefault(folder, List.of());
    }

    Layout of(String folder) {
        List<Layout> layouts = Stream.concat(
                        pointedAt(folder).stream(), Stream.of(child(folder, "skill-package"), folder))
                .distinct()
                .map(this::at)
                .toList();
        List<String> manifests =
                layouts.stream().flatMap(layout -> layout.manifest().stream()).toList();
        List<List<String>> modelSets = layouts.stream()
                .flatMap(layout -> MODEL_FOLDERS.stream().map(name -> in(child(layout.folder(), name))))
                .filter(models -> !models.isEmpty())
                .distinct()
                .toList();
        warnOfLeftovers(manifests, "manifest");
        warnOfLeftovers(modelSets.stream().map(List::getFirst).toList(), "folder of models");
        List<Layout> filled =
                layouts.stream().filter(layout -> !layout.isEmpty()).toList();
        return new Layout(
                filled.isEmpty() ? folder : filled.getFirst().folder(),
                manifests.stream().findFirst(),
                filled.stream()
                        .map(Layout::models)
                        .filter(models -> !models.isEmpty())
                        .findFirst()
                        .orElse(List.of()));
    }

    private Layout at(String folder) {
        List<String> models = MODEL_FOLDERS.stream()
                .map(name -> in(child(folder, name)))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseGet(() ->
                        in(folder).stream().filter(ModelFiles::isNamedForLocale).toList());
        return new Layout(folder, file(folder, "skill.json"), models);
    }

    private Optional<String> pointedAt(String folder) {
        return file(folder, "ask-resources.json")
                .flatMap(path -> AskResources.packageFolder(
                        files, path, findings, target -> !at(target).isEmpty()));
    }

    private void warnOfLeftovers(List<String> paths, String kind) {
        paths.stream()
                .skip(1)
                .filter(path -> !path.equals(paths.getFirst()))
                .forEach(path -> findings.warn(
                        path,
                        1,
                        "This %s is ignored in favor of the one with %s.".formatted(kind, quotePath(paths.getFirst())),
                        "Remove the one that is out of date."));
    }

    private Optional<String> file(String folder, String name) {
        return in(folder).stream()
                .filter(path -> name(path).equalsIgnoreCase(name))
                .findFirst();
    }
}

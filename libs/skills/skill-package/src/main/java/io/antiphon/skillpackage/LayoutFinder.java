package io.antiphon.skillpackage;

import static io.antiphon.skillpackage.PackagePaths.depth;
import static io.antiphon.skillpackage.PackagePaths.name;
import static io.antiphon.skillpackage.PackagePaths.parent;
import static io.antiphon.skillpackage.Wording.quotePath;
import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the one skill among a package's files. Names match in any case, as on the disks where they were written. */
final class LayoutFinder {

    /** A file that only a skill's project has. The group is the project's folder, with its slash. */
    private static final Pattern LANDMARK = Pattern.compile("(?is)((?:.*?/)??)(?:skill-package/)?"
            + "(?:skill\\.json|ask-resources\\.json|(?:interactionModels(?:/custom)?|models)/[^/]+)");

    private final SkillFiles files;
    private final Findings findings;
    private final List<String> jsonFiles;
    private final ProjectLayouts projects;

    LayoutFinder(SkillFiles files, Findings findings) {
        this.files = files;
        this.findings = findings;
        this.jsonFiles = files.paths().stream()
                .filter(path -> PackagePaths.extension(path).equals("json") && !PackagePaths.isOfALibrary(path))
                .filter(path -> !ApplicationId.isStateFile(path))
                .toList();
        this.projects = new ProjectLayouts(files, jsonFiles, findings);
    }

    /** Empty, with an error, unless there is one skill. */
    Optional<Layout> find() {
        List<String> folders = projectFolders();
        if (folders.isEmpty()) {
            return hasModelNamedForLocale()
                    ? loneModels()
                    : withModelsByContent(new Layout("", Optional.empty(), List.of()))
                            .or(this::loneModels);
        }
        return outermost(folders)
                .map(projects::of)
                .map(layout -> layout.hasModels() && !holdsOnlyIntentSchemas(layout)
                        ? layout
                        : withModelsByContent(layout).orElse(layout))
                .flatMap(this::unlessEmpty);
    }

    /** Translations are named for locales too. */
    private boolean hasModelNamedForLocale() {
        return !new ModelSearch(
                        files,
                        jsonFiles.stream().filter(ModelFiles::isNamedForLocale).toList())
                .models()
                .isEmpty();
    }

    private boolean holdsOnlyIntentSchemas(Layout layout) {
        return new ModelSearch(files, layout.models()).intentSchemas().size()
                == layout.models().size();
    }

    private Optional<Layout> withModelsByContent(Layout layout) {
        Stream<String> schemasAsText = files.paths().stream().filter(SpeechAssets::mayBeText);
        var search = new ModelSearch(
                files, Stream.concat(jsonFiles.stream(), schemasAsText).toList());
        List<String> models = search.models();
        List<String> schemas = models.isEmpty() ? search.intentSchemas() : List.of();
        return Optional.of(new Layout(layout.folder(), layout.manifest(), models, schemas))
                .filter(Layout::hasModels);
    }

    private List<String> projectFolders() {
        return jsonFiles.stream()
                // Code has folders named "models" too.
                .filter(path -> !name(parent(path)).equalsIgnoreCase("models") || ModelFiles.isNamedForLocale(path))
                .map(LANDMARK::matcher)
                .filter(Matcher::matches)
                .map(landmark -> parent(landmark.group(1)))
                .toList();
    }

    private Optional<Layout> loneModels() {
        List<String> folders = jsonFiles.stream()
                .filter(path -> jsonFiles.size() == 1 || ModelFiles.isNamedForLocale(path))
                .map(PackagePaths::parent)
                .toList();
        if (folders.isEmpty()) {
            return unlessEmpty(new Layout("", Optional.empty(), List.of()));
        }
        return outermost(folders).map(folder -> {
            List<String> found = projects.in(folder);
            boolean manifest = found.size() == 1 && isManifest(found.getFirst());
            return manifest
                    ? new Layout(folder, Optional.of(found.getFirst()), List.of())
                    : new Layout(folder, Optional.empty(), found);
        });
    }

    /** What lies within a project's folder is its own: components, fixtures, a framework's build output. */
    private Optional<String> outermost(List<String> candidates) {
        String first =
                candidates.stream().min(comparingLong(PackagePaths::depth)).orElseThrow();
        List<String> others = candidates.stream()
                .distinct()
                .filter(folder -> !folder.equals(first) && !PackagePaths.isUnder(folder, first))
                .toList();
        if (others.isEmpty()) {
            return Optional.of(first);
        }
        String listed = others.stream().limit(3).map(Wording::quotePath).collect(joining(", "))
                + (others.size() > 3 ? " and more" : "");
        if (others.stream().anyMatch(folder -> depth(folder) == depth(first))) {
            findings.error(
                    Findings.WHOLE_PACKAGE,
                    0,
                    "There are several skills here: in %s, %s.".formatted(quotePath(first), listed),
                    "Give the folder of one of them.");
            return Optional.empty();
        }
        findings.warn(
                Findings.WHOLE_PACKAGE,
                0,
                "Only the skill in %s is read, not what is in %s.".formatted(quotePath(first), listed),
                "Give the folder of the skill that you mean.");
        return Optional.of(first);
    }

    private Optional<Layout> unlessEmpty(Layout layout) {
        if (layout.isEmpty()) {
            findings.error(
                    Findings.WHOLE_PACKAGE,
                    0,
                    "Nothing here looks like a skill: there is no skill.json and no interaction model.",
                    "Give the folder that holds skill-package/, or skill.json and models/, or speechAssets/, or a model such as en-US.json.");
            return Optional.empty();
        }
        return Optional.of(layout);
    }

    /** Faults are left for the reading proper to report. */
    private boolean isManifest(String path) {
        return JsonFile.read(files, path, new Findings())
                .filter(ManifestReader::matches)
                .isPresent();
    }
}

package io.antiphon.skillpackage.layout;

import static io.antiphon.skillpackage.files.PackagePaths.depth;
import static io.antiphon.skillpackage.files.PackagePaths.name;
import static io.antiphon.skillpackage.files.PackagePaths.parent;
import static io.antiphon.skillpackage.findings.FindingText.quotePath;
import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.joining;

import io.antiphon.skillpackage.files.PackagePaths;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.skillpackage.files.SpeechAssetPaths;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.findings.FindingText;
import io.antiphon.skillpackage.manifest.SkillManifestReader;
import io.antiphon.skillpackage.source.SourceFile;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the skill's manifest and interaction models among a package's files. File names are matched without regard to
 * case, as on the file systems of macOS and Windows.
 */
public final class PackageLayoutFinder {

    /** Matches a file that only a skill project has. Group 1 is the project's folder, with its trailing slash. */
    private static final Pattern PROJECT_FILE = Pattern.compile("(?is)((?:.*?/)??)(?:skill-package/)?"
            + "(?:skill\\.json|ask-resources\\.json|(?:interactionModels(?:/custom)?|models)/[^/]+)");

    private final SkillFiles files;
    private final FindingCollector findings;
    private final List<String> jsonFiles;
    private final ProjectLayoutResolver projects;

    public PackageLayoutFinder(SkillFiles files, FindingCollector findings) {
        this.files = files;
        this.findings = findings;
        this.jsonFiles = files.paths().stream()
                .filter(path -> PackagePaths.extension(path).equals("json") && !PackagePaths.isLibraryFile(path))
                .filter(path -> !PackagePaths.isAskStateFile(path))
                .toList();
        this.projects = new ProjectLayoutResolver(files, jsonFiles, findings);
    }

    /** Returns the layout. If the package has no skill, or several, reports an error and returns an empty result. */
    public Optional<PackageLayout> find() {
        List<String> folders = projectFolders();
        if (folders.isEmpty()) {
            return hasModelNamedForLocale()
                    ? layoutOfBareModels()
                    : withModelsByContent(new PackageLayout("", Optional.empty(), List.of()))
                            .or(this::layoutOfBareModels);
        }
        return outermostFolder(folders)
                .map(projects::resolve)
                .map(layout -> layout.hasModels() && !holdsOnlyIntentSchemas(layout)
                        ? layout
                        : withModelsByContent(layout).orElse(layout))
                .flatMap(this::requireNotEmpty);
    }

    /** Checks the content as well as the name, because translation files are also named after locales. */
    private boolean hasModelNamedForLocale() {
        return !new ModelFileFinder(
                        files,
                        jsonFiles.stream()
                                .filter(ModelFileLocales::isNamedForLocale)
                                .toList())
                .models()
                .isEmpty();
    }

    private boolean holdsOnlyIntentSchemas(PackageLayout layout) {
        return new ModelFileFinder(files, layout.models()).intentSchemas().size()
                == layout.models().size();
    }

    private Optional<PackageLayout> withModelsByContent(PackageLayout layout) {
        Stream<String> schemasAsText = files.paths().stream().filter(SpeechAssetPaths::mayBeAssetFile);
        var search = new ModelFileFinder(
                files, Stream.concat(jsonFiles.stream(), schemasAsText).toList());
        List<String> models = search.models();
        List<String> schemas = models.isEmpty() ? search.intentSchemas() : List.of();
        return Optional.of(new PackageLayout(layout.folder(), layout.manifest(), models, schemas))
                .filter(PackageLayout::hasModels);
    }

    private List<String> projectFolders() {
        return jsonFiles.stream()
                // Source code also has folders named "models", so only files named after a locale count there.
                .filter(path ->
                        !name(parent(path)).equalsIgnoreCase("models") || ModelFileLocales.isNamedForLocale(path))
                .map(PROJECT_FILE::matcher)
                .filter(Matcher::matches)
                .map(landmark -> parent(landmark.group(1)))
                .toList();
    }

    private Optional<PackageLayout> layoutOfBareModels() {
        List<String> folders = jsonFiles.stream()
                .filter(path -> jsonFiles.size() == 1 || ModelFileLocales.isNamedForLocale(path))
                .map(PackagePaths::parent)
                .toList();
        if (folders.isEmpty()) {
            return requireNotEmpty(new PackageLayout("", Optional.empty(), List.of()));
        }
        return outermostFolder(folders).map(folder -> {
            List<String> found = projects.jsonFilesIn(folder);
            boolean manifest = found.size() == 1 && isManifest(found.getFirst());
            return manifest
                    ? new PackageLayout(folder, Optional.of(found.getFirst()), List.of())
                    : new PackageLayout(folder, Optional.empty(), found);
        });
    }

    /**
     * Returns the least deeply nested candidate. Folders within a project belong to that project, such as components,
     * test fixtures and a framework's build output.
     */
    private Optional<String> outermostFolder(List<String> candidates) {
        String first =
                candidates.stream().min(comparingLong(PackagePaths::depth)).orElseThrow();
        List<String> others = candidates.stream()
                .distinct()
                .filter(folder -> !folder.equals(first) && !PackagePaths.isUnder(folder, first))
                .toList();
        if (others.isEmpty()) {
            return Optional.of(first);
        }
        String listed = others.stream().limit(3).map(FindingText::quotePath).collect(joining(", "))
                + (others.size() > 3 ? " and more" : "");
        if (others.stream().anyMatch(folder -> depth(folder) == depth(first))) {
            findings.error(
                    FindingCollector.WHOLE_PACKAGE,
                    0,
                    "There are several skills here: in %s, %s.".formatted(quotePath(first), listed),
                    "Pass the folder of one skill only.");
            return Optional.empty();
        }
        findings.warn(
                FindingCollector.WHOLE_PACKAGE,
                0,
                "Only the skill in %s is read, not what is in %s.".formatted(quotePath(first), listed),
                "To read another skill, pass that skill's folder.");
        return Optional.of(first);
    }

    private Optional<PackageLayout> requireNotEmpty(PackageLayout layout) {
        if (layout.isEmpty()) {
            findings.error(
                    FindingCollector.WHOLE_PACKAGE,
                    0,
                    "Nothing here looks like a skill: there is no skill.json and no interaction model.",
                    "Pass the folder that contains skill-package/, or skill.json and models/, or speechAssets/, or a model such as en-US.json.");
            return Optional.empty();
        }
        return Optional.of(layout);
    }

    /** Ignores errors in the file. They are reported later, when the manifest is read. */
    private boolean isManifest(String path) {
        return SourceFile.read(files, path, new FindingCollector())
                .filter(SkillManifestReader::matches)
                .isPresent();
    }
}

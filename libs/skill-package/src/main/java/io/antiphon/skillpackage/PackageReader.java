package io.antiphon.skillpackage;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Reads and checks a package.
 *
 * <pre>{@code
 * Reading reading = PackageReader.read(SkillFiles.fromPath(folder, PackageLimits.DEFAULTS));
 * reading.findings().forEach(System.out::println);
 * }</pre>
 */
public final class PackageReader {

    private PackageReader() {}

    /** Never throws for bad content: it reads on past each fault, and reports them all. */
    public static Reading read(SkillFiles files) {
        var findings = new Findings();
        for (String link : files.unfollowedLinks()) {
            findings.warn(
                    link,
                    0,
                    "This symbolic link is not followed: it does not lead to a file of the package.",
                    "If the skill needs it, put a copy in its place.");
        }
        SkillPackage skill = new LayoutFinder(files, findings)
                .find()
                .map(layout -> read(files, layout, findings))
                .orElse(new SkillPackage(Manifest.EMPTY, Map.of(), ""));
        return new Reading(skill, findings.sorted());
    }

    /** The slot types of a library's interaction models, which are in the given folder. */
    public static Map<Locale, Map<String, SlotType>> slotTypes(SkillFiles files, String folder) {
        // Such a model is no whole one, and its faults are not the author's to mend.
        var ignored = new Findings();
        var types = new LinkedHashMap<Locale, Map<String, SlotType>>();
        List<String> paths = files.paths().stream()
                .filter(path -> PackagePaths.isUnder(path, folder))
                .toList();
        ModelFiles.byLocale(paths, ignored)
                .forEach((locale, path) -> JsonFile.read(files, path, ignored)
                        .flatMap(root -> ModelReader.read(root, false))
                        .ifPresent(model -> types.put(locale, model.types())));
        return types;
    }

    private static SkillPackage read(SkillFiles files, Layout layout, Findings findings) {
        boolean hasDialogs = files.paths().stream().anyMatch(path -> path.endsWith(".acdl"));
        Map<Locale, String> modelFiles = ModelFiles.byLocale(layout.models(), findings);
        var models = new LinkedHashMap<Locale, InteractionModel>();
        modelFiles.forEach((locale, path) -> JsonFile.read(files, path, findings)
                .flatMap(root -> ModelReader.read(root, !hasDialogs))
                .ifPresent(model -> models.put(locale, model)));
        Optional<Manifest> manifest = layout.manifest()
                .flatMap(path -> JsonFile.read(files, path, findings))
                .flatMap(root -> ManifestReader.read(root, modelFiles.keySet()));
        if (manifest.isPresent() && layout.models().isEmpty() && !hasDialogs) {
            findings.warn(
                    layout.manifest().orElseThrow(),
                    1,
                    "The skill has no interaction model, so it can handle events but understands no utterances.",
                    "If users talk to it, add interactionModels/custom/en-US.json beside this file and give the folder.");
        }
        UnsupportedFeatures.inFiles(files, layout.folder(), findings);
        return new SkillPackage(
                manifest.orElse(Manifest.EMPTY), models, layout.folder().replaceFirst("(?i)(^|/)skill-package$", ""));
    }
}

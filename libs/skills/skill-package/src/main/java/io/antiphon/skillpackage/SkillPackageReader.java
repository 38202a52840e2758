package io.antiphon.skillpackage;

import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.SlotType;
import io.antiphon.skillpackage.files.PackageLimits;
import io.antiphon.skillpackage.files.PackagePaths;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.findings.FindingText;
import io.antiphon.skillpackage.layout.LegacyModelFiles;
import io.antiphon.skillpackage.layout.ModelFileLocales;
import io.antiphon.skillpackage.layout.PackageLayout;
import io.antiphon.skillpackage.layout.PackageLayoutFinder;
import io.antiphon.skillpackage.manifest.SkillManifest;
import io.antiphon.skillpackage.manifest.SkillManifestReader;
import io.antiphon.skillpackage.manifest.UnsupportedFeatureChecker;
import io.antiphon.skillpackage.model.InteractionModelReader;
import io.antiphon.skillpackage.model.SpeechAssetsConverter;
import io.antiphon.skillpackage.source.SourceFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Reads and validates a skill package. This is the entry point of the module.
 *
 * <pre>{@code
 * PackageReadResult result = SkillPackageReader.read(SkillFiles.fromPath(folder, PackageLimits.DEFAULTS));
 * result.findings().forEach(System.out::println);
 * }</pre>
 */
public final class SkillPackageReader {

    private SkillPackageReader() {}

    /**
     * Reads the manifest and the interaction models. Invalid content never causes an exception: reading continues after
     * each error, and the result lists all of them.
     */
    public static PackageReadResult read(SkillFiles files) {
        var findings = new FindingCollector();
        for (String link : files.unfollowedLinks()) {
            findings.warn(
                    link,
                    0,
                    "This symbolic link is not followed: it does not lead to a file of the package.",
                    "If the skill needs the file, replace the link with a copy.");
        }
        if (!files.omittedMedia().isEmpty()) {
            findings.warn(
                    files.omittedMedia().getFirst(),
                    0,
                    "The media folder is larger than the limit of %s, so %d of its files are left out, starting with this one."
                            .formatted(
                                    FindingText.formatSize(PackageLimits.MAX_MEDIA_BYTES),
                                    files.omittedMedia().size()),
                    "Make the files smaller, or serve the large ones from a web server of your own.");
        }
        SkillPackage skill = new PackageLayoutFinder(files, findings)
                .find()
                .map(layout -> read(files, layout, findings))
                .orElse(new SkillPackage(SkillManifest.EMPTY, Map.of(), "", Map.of(), null));
        return new PackageReadResult(skill, findings.sorted());
    }

    /** Returns the slot types of an ACDL library's interaction models, which are in the given folder. */
    public static Map<Locale, Map<String, SlotType>> readLibrarySlotTypes(SkillFiles files, String folder) {
        // A library's model is incomplete, and the skill's author cannot fix its errors.
        var ignored = new FindingCollector();
        var types = new LinkedHashMap<Locale, Map<String, SlotType>>();
        List<String> paths = files.paths().stream()
                .filter(path -> PackagePaths.isUnder(path, folder))
                .toList();
        ModelFileLocales.byLocale(paths, Locale.US, ignored)
                .forEach((locale, path) -> SourceFile.read(files, path, ignored)
                        .flatMap(root -> InteractionModelReader.read(root, false))
                        .ifPresent(model -> types.put(locale, model.types())));
        return types;
    }

    private static SkillPackage read(SkillFiles files, PackageLayout layout, FindingCollector findings) {
        boolean hasDialogs = files.paths().stream().anyMatch(path -> path.endsWith(".acdl"));
        Locale assumed = assumedLocale(files, layout);
        Map<Locale, String> modelFiles = ModelFileLocales.byLocale(layout.models(), assumed, findings);
        var models = new LinkedHashMap<Locale, InteractionModel>();
        modelFiles.forEach((locale, path) -> SourceFile.read(files, path, findings)
                .flatMap(root -> InteractionModelReader.read(root, !hasDialogs))
                .ifPresent(model -> models.put(locale, model)));
        LegacyModelFiles.byLocale(files, layout.intentSchemas(), assumed, findings)
                .forEach((locale, assets) -> SpeechAssetsConverter.toAlexa(files, assets, findings)
                        .map(InteractionModelReader::readWithoutInvocationName)
                        .ifPresent(model -> models.put(locale, model)));
        Optional<SkillManifest> manifest = layout.manifest()
                .flatMap(path -> SourceFile.read(files, path, findings))
                .flatMap(root -> {
                    if (!hasDialogs) {
                        UnsupportedFeatureChecker.checkMissingDialogs(SkillManifest.unwrap(root));
                    }
                    return SkillManifestReader.read(root, modelFiles.keySet());
                });
        if (manifest.isPresent() && !layout.hasModels() && !hasDialogs) {
            findings.warn(
                    layout.manifest().orElseThrow(),
                    1,
                    "The skill has no interaction model, so it can handle events but understands no utterances.",
                    "If users should talk to the skill, add interactionModels/custom/en-US.json next to this file, and pass the whole folder.");
        }
        UnsupportedFeatureChecker.checkFiles(files, layout.folder(), findings);
        String folder = layout.folder().replaceFirst("(?i)(^|/)skill-package$", "");
        return new SkillPackage(
                manifest.orElse(SkillManifest.EMPTY),
                models,
                folder,
                Map.of(),
                ApplicationId.findInProject(files, folder).orElse(null));
    }

    /**
     * Returns the locale for a model whose path contains none: the manifest's locale if it has exactly one, or else
     * en-US.
     */
    private static Locale assumedLocale(SkillFiles files, PackageLayout layout) {
        return layout.manifest()
                .flatMap(path -> SourceFile.read(files, path, new FindingCollector()))
                .flatMap(root -> SkillManifestReader.read(root, Set.of()))
                .map(SkillManifest::locales)
                .filter(locales -> locales.size() == 1)
                .map(locales -> locales.iterator().next())
                .orElse(Locale.US);
    }
}

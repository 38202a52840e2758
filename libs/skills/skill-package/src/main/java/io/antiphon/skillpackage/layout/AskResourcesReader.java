package io.antiphon.skillpackage.layout;

import static io.antiphon.skillpackage.findings.FindingText.quotePath;

import io.antiphon.skillpackage.files.PackagePaths;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.source.SourceFile;
import io.antiphon.skillpackage.source.SourceNode;
import java.util.Optional;
import java.util.function.Predicate;

/** Reads the location of the skill package from the ASK CLI's {@code ask-resources.json}. */
final class AskResourcesReader {

    private AskResourcesReader() {}

    static Optional<String> packageFolder(
            SkillFiles files, String path, FindingCollector findings, Predicate<String> holdsSkill) {
        return SourceFile.read(files, path, findings)
                .map(AskResourcesReader::source)
                .flatMap(source -> source.text().flatMap(written -> {
                    Optional<String> folder = PackagePaths.resolve(PackagePaths.parent(path), written)
                            .filter(holdsSkill);
                    if (folder.isEmpty()) {
                        source.warn(
                                "%s is not a folder with a skill in this package.".formatted(quotePath(written)),
                                "Correct \"src\", or move the skill's files there.");
                    }
                    return folder;
                }));
    }

    private static SourceNode source(SourceNode root) {
        SourceNode profiles = root.get("profiles");
        return profiles.fields().values().stream()
                .map(AskResourcesReader::sourceOf)
                .reduce(sourceOf(profiles.get("default")), SourceNode::or);
    }

    private static SourceNode sourceOf(SourceNode profile) {
        return profile.get("skillMetadata").get("src");
    }
}

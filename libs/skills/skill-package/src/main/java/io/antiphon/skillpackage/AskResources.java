package io.antiphon.skillpackage;

import static io.antiphon.skillpackage.Wording.quotePath;

import java.util.Optional;
import java.util.function.Predicate;

/** Reads where the ASK CLI's {@code ask-resources.json} says that the package is. */
final class AskResources {

    private AskResources() {}

    static Optional<String> packageFolder(
            SkillFiles files, String path, Findings findings, Predicate<String> holdsSkill) {
        return JsonFile.read(files, path, findings)
                .map(AskResources::source)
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

    private static Node source(Node root) {
        Node profiles = root.get("profiles");
        return profiles.fields().values().stream()
                .map(AskResources::sourceOf)
                .reduce(sourceOf(profiles.get("default")), Node::or);
    }

    private static Node sourceOf(Node profile) {
        return profile.get("skillMetadata").get("src");
    }
}

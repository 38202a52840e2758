package io.antiphon.cli.project;

import io.antiphon.cli.folder.SkillFolder;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.source.KnownFields;
import io.antiphon.skillpackage.source.SourceNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the command line needs to know of a skill. The platform never sees it. It names no URL and no jar, so that a folder from
 * a stranger can neither send your key anywhere nor run code by being validated.
 *
 * @param needs the skills that it hands its users to
 * @param plugins the settings of each, by its id
 */
public record AntiphonYaml(List<SkillFolder> needs, Map<String, SourceNode> plugins) {
    static final String NAME = "antiphon.yaml";
    private static final KnownFields FIELDS = KnownFields.of("needs", "plugins");

    /** Throws if it has mistakes. */
    public static AntiphonYaml of(SkillFolder folder) {
        var findings = new FindingCollector();
        AntiphonYaml file = read(folder, findings);
        folder.throwIfErrors(findings.sorted());
        return file;
    }

    static AntiphonYaml read(SkillFolder folder, FindingCollector findings) {
        if (!Files.isRegularFile(folder.path().resolve(NAME))) {
            return new AntiphonYaml(List.of(), Map.of());
        }
        return folder.parse(NAME, findings)
                .map(FIELDS::rejectUnknown)
                .map(root -> new AntiphonYaml(
                        root.get("needs").oneOrMany().stream()
                                .flatMap(node -> neededSkill(folder, node).stream())
                                .toList(),
                        root.get("plugins").expectObject().fields()))
                .orElse(new AntiphonYaml(List.of(), Map.of()));
    }

    private static Optional<SkillFolder> neededSkill(SkillFolder folder, SourceNode node) {
        return node.text().flatMap(text -> {
            Path path = folder.path().resolve(text.replace('\0', '?')).normalize();
            if (!Files.exists(path)) {
                node.error("There is no " + path + ".", "Give the other skill's folder, as seen from this one.");
                return Optional.empty();
            }
            return Optional.of(new SkillFolder(path));
        });
    }
}

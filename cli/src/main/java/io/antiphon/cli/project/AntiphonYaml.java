package io.antiphon.cli.project;

import io.antiphon.cli.folder.SkillFolder;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.skillpackage.source.UnknownFieldChecker;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A skill's {@code antiphon.yaml}, which only the command line reads. The file cannot name a URL or a jar, so
 * validating a stranger's folder can neither send your key elsewhere nor run code.
 *
 * @param needs the other skills that this skill sends its users to
 * @param plugins the settings of each plug-in, by the plug-in's id
 */
public record AntiphonYaml(List<SkillFolder> needs, Map<String, SourceNode> plugins) {
    static final String NAME = "antiphon.yaml";
    private static final UnknownFieldChecker FIELDS = UnknownFieldChecker.of("needs", "plugins");

    /** Reads the file, and throws a {@link CommandException} if the file has errors. */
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
                node.error(
                        "There is no " + path + ".",
                        "Write the path of the other skill's folder, relative to this skill's folder.");
                return Optional.empty();
            }
            return Optional.of(new SkillFolder(path));
        });
    }
}

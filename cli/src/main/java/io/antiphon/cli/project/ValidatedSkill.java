package io.antiphon.cli.project;

import io.antiphon.cli.folder.SkillFolder;
import io.antiphon.skillpackage.PackageReadResult;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.skillpackage.findings.Finding;
import io.antiphon.skillpackage.findings.FindingCollector;
import java.util.List;

/** A skill that has been through our checks and its plug-ins'. */
public record ValidatedSkill(SkillFolder folder, SkillFiles files, PackageReadResult reading, PluginHooks hooks) {

    public static ValidatedSkill of(SkillFolder folder, InstalledPlugins plugins) {
        SkillFiles files = folder.files();
        PackageReadResult own = SkillFolder.project(files).reading();
        var findings = new FindingCollector();
        findings.addAll(own.findings());
        var hooks = new PluginHooks(plugins.enabledFor(
                folder, files, AntiphonYaml.read(folder, findings).plugins()));
        hooks.validate(findings);
        return new ValidatedSkill(folder, files, new PackageReadResult(own.skill(), findings.sorted()), hooks);
    }

    /** Throws if it has errors. */
    public ValidatedSkill requireUsable() {
        folder.throwIfErrors(reading.findings());
        return this;
    }

    /** With paths that work from where the user stands. */
    public List<Finding> findings() {
        return reading.findings().stream().map(folder::withFullPath).toList();
    }
}

package io.antiphon.cli.project;

import io.antiphon.cli.folder.LoadedPackage;
import io.antiphon.cli.folder.SkillFolder;
import io.antiphon.skillpackage.PackageReadResult;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.skillpackage.findings.Finding;
import io.antiphon.skillpackage.findings.FindingCollector;
import java.util.List;

/** A skill's package, with the findings of Antiphon's checks and of the skill's plug-ins. */
public record ValidatedSkill(SkillFolder folder, SkillFiles files, PackageReadResult readResult, PluginHooks hooks) {

    public static ValidatedSkill of(LoadedPackage loaded, InstalledPlugins plugins) {
        SkillFolder folder = loaded.folder();
        SkillFiles files = loaded.files();
        PackageReadResult own = loaded.project().readResult();
        var findings = new FindingCollector();
        findings.addAll(own.findings());
        var hooks = new PluginHooks(plugins.enabledFor(
                folder, files, AntiphonYaml.read(folder, findings).plugins()));
        hooks.validate(findings);
        return new ValidatedSkill(folder, files, new PackageReadResult(own.skill(), findings.sorted()), hooks);
    }

    /** Throws a {@code CommandException} if the skill has errors. */
    public ValidatedSkill requireUsable() {
        folder.throwIfErrors(readResult.findings());
        return this;
    }

    /** Returns the findings, with paths that are valid from the working directory. */
    public List<Finding> findings() {
        return readResult.findings().stream().map(folder::withFullPath).toList();
    }
}

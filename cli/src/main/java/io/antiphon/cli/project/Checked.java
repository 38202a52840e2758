package io.antiphon.cli.project;

import io.antiphon.cli.folder.SkillFolder;
import io.antiphon.skillpackage.Finding;
import io.antiphon.skillpackage.Findings;
import io.antiphon.skillpackage.Reading;
import io.antiphon.skillpackage.SkillFiles;
import java.util.List;

/** A skill that has been through our checks and its plug-ins'. */
public record Checked(SkillFolder folder, SkillFiles files, Reading reading, Hooks hooks) {

    public static Checked of(SkillFolder folder, Plugins plugins) {
        SkillFiles files = folder.files();
        Reading own = SkillFolder.project(files).reading();
        var findings = new Findings();
        findings.addAll(own.findings());
        var hooks = new Hooks(
                plugins.of(folder, files, ProjectFile.read(folder, findings).plugins()));
        hooks.validate(findings);
        return new Checked(folder, files, new Reading(own.skill(), findings.sorted()), hooks);
    }

    /** Throws if it has errors. */
    public Checked usable() {
        folder.refuseErrors(reading.findings());
        return this;
    }

    /** With paths that work from where the user stands. */
    public List<Finding> findings() {
        return reading.findings().stream().map(folder::placed).toList();
    }
}

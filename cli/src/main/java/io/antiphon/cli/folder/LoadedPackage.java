package io.antiphon.cli.folder;

import io.antiphon.gateway.channel.InstalledChannels;
import io.antiphon.routing.SkillConfigOverrides;
import io.antiphon.routing.SkillProject;
import io.antiphon.skillpackage.files.SkillFiles;

/** The files of a skill's package, and the result of parsing them. A command loads them once for all its checks. */
public record LoadedPackage(SkillFolder folder, SkillFiles files, SkillProject project) {

    /** Parses the files with dev mode's stage. */
    public static LoadedPackage parse(SkillFolder folder, SkillFiles files) {
        return new LoadedPackage(
                folder,
                files,
                SkillProject.read(
                        files,
                        SkillConfigOverrides.of(SkillFolder.STAGE).withChannels(InstalledChannels::namesForSkills)));
    }
}

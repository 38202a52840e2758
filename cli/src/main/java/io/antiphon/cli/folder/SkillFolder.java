package io.antiphon.cli.folder;

import io.antiphon.flow.Project;
import io.antiphon.flow.Surroundings;
import io.antiphon.skillpackage.BadArchiveException;
import io.antiphon.skillpackage.Finding;
import io.antiphon.skillpackage.PackageLimits;
import io.antiphon.skillpackage.Reading;
import io.antiphon.skillpackage.SkillFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The path that a user gave for a skill: a folder, a zip or a lone model. */
public record SkillFolder(Path path) {

    public static final String STAGE = "dev";

    public SkillFolder {
        if (!Files.exists(path)) {
            throw new UserException("There is no " + path + ". Give the folder of a skill.");
        }
    }

    /** The folder's name, with hyphens for what an id cannot hold. */
    public String skillId() {
        String name = String.valueOf(path.toAbsolutePath().normalize().getFileName());
        String stem = Files.isDirectory(path) ? name : name.replaceFirst("\\.[^.]*$", "");
        String id = stem.replaceAll("[^A-Za-z0-9._-]+", "-").replaceFirst("^[._-]+", "");
        return id.isEmpty() ? "skill" : id.substring(0, Math.min(id.length(), 128));
    }

    public SkillFiles files() {
        try {
            return SkillFiles.fromPath(path, PackageLimits.DEFAULTS);
        } catch (BadArchiveException e) {
            throw new UserException(path + ": " + e.getMessage(), e);
        } catch (IOException e) {
            throw new UserException("Cannot read " + path + ": " + e, e);
        }
    }

    public Reading read() {
        return project(files()).reading();
    }

    /** As dev mode runs it. */
    public static Project project(SkillFiles files) {
        return Project.read(files, Surroundings.of(STAGE));
    }

    /** With a path that works from where the user stands, so that their terminal can link to it. */
    public String describe(Finding finding) {
        String file = Files.isDirectory(path)
                ? path.resolve(finding.file()).normalize().toString()
                : finding.file();
        return finding.in(file.isEmpty() ? "." : file).toString();
    }
}

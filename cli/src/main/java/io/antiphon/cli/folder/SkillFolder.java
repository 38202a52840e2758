package io.antiphon.cli.folder;

import io.antiphon.flow.Project;
import io.antiphon.flow.Surroundings;
import io.antiphon.skillpackage.BadArchiveException;
import io.antiphon.skillpackage.Finding;
import io.antiphon.skillpackage.Findings;
import io.antiphon.skillpackage.JsonFile;
import io.antiphon.skillpackage.Node;
import io.antiphon.skillpackage.PackageLimits;
import io.antiphon.skillpackage.Reading;
import io.antiphon.skillpackage.Severity;
import io.antiphon.skillpackage.SkillFiles;
import io.antiphon.skillpackage.TextDecoding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The path that a user gave for a skill: a folder, a zip or a lone model. */
public record SkillFolder(Path path) {

    public static final String STAGE = "dev";
    private static final int LARGEST_OWN_FILE = 5_000_000;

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
        return placed(finding).toString();
    }

    /** Throws with the errors among the findings, if there are any. */
    public void refuseErrors(List<Finding> findings) {
        String errors = findings.stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .map(this::describe)
                .collect(Collectors.joining("\n"));
        if (!errors.isEmpty()) {
            throw new UserException(errors);
        }
    }

    /** Reads a JSON or YAML file that is in the folder and no part of the package. */
    public Optional<Node> parse(String file, Findings findings) {
        try {
            if (Files.size(path.resolve(file)) > LARGEST_OWN_FILE) {
                throw new IOException("it is larger than " + LARGEST_OWN_FILE + " bytes");
            }
            return TextDecoding.decode(file, Files.readAllBytes(path.resolve(file)), findings)
                    .flatMap(text -> JsonFile.parse(file, text, findings));
        } catch (IOException e) {
            throw new UserException("Cannot read %s: %s".formatted(path.resolve(file), e.getMessage()), e);
        }
    }

    public Finding placed(Finding finding) {
        String file = Files.isDirectory(path)
                ? path.resolve(finding.file()).normalize().toString()
                : finding.file();
        return finding.in(file.isEmpty() ? "." : file);
    }

    public static List<SkillFolder> withDistinctIds(List<SkillFolder> folders) {
        var byId = new HashMap<String, SkillFolder>();
        for (SkillFolder folder : folders) {
            SkillFolder other = byId.put(folder.skillId(), folder);
            if (other != null) {
                throw new UserException("%s and %s would both be the skill '%s'. Rename one."
                        .formatted(other.path(), folder.path(), folder.skillId()));
            }
        }
        return folders;
    }
}

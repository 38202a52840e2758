package io.antiphon.cli.folder;

import io.antiphon.routing.SkillEnvironment;
import io.antiphon.routing.SkillProject;
import io.antiphon.skillpackage.PackageReadResult;
import io.antiphon.skillpackage.files.BadArchiveException;
import io.antiphon.skillpackage.files.PackageLimits;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.skillpackage.findings.Finding;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.findings.Severity;
import io.antiphon.skillpackage.source.SourceFile;
import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.skillpackage.source.UnicodeDecoder;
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
    private static final int MAX_FILE_BYTES = 5_000_000;

    public SkillFolder {
        if (!Files.exists(path)) {
            throw new CommandException("There is no " + path + ". Give the folder of a skill.");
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
            throw new CommandException(path + ": " + e.getMessage(), e);
        } catch (IOException e) {
            throw new CommandException("Cannot read " + path + ": " + e, e);
        }
    }

    public PackageReadResult read() {
        return project(files()).reading();
    }

    /** As dev mode runs it. */
    public static SkillProject project(SkillFiles files) {
        return SkillProject.read(files, SkillEnvironment.of(STAGE));
    }

    /** With a path that works from where the user stands, so that their terminal can link to it. */
    public String describe(Finding finding) {
        return withFullPath(finding).toString();
    }

    /** Throws with the errors among the findings, if there are any. */
    public void throwIfErrors(List<Finding> findings) {
        String errors = findings.stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .map(this::describe)
                .collect(Collectors.joining("\n"));
        if (!errors.isEmpty()) {
            throw new CommandException(errors);
        }
    }

    /** Reads a JSON or YAML file that is in the folder and no part of the package. */
    public Optional<SourceNode> parse(String file, FindingCollector findings) {
        try {
            if (Files.size(path.resolve(file)) > MAX_FILE_BYTES) {
                throw new IOException("it is larger than " + MAX_FILE_BYTES + " bytes");
            }
            return UnicodeDecoder.decode(file, Files.readAllBytes(path.resolve(file)), findings)
                    .flatMap(text -> SourceFile.parse(file, text, findings));
        } catch (IOException e) {
            throw new CommandException("Cannot read %s: %s".formatted(path.resolve(file), e.getMessage()), e);
        }
    }

    public Finding withFullPath(Finding finding) {
        String file = Files.isDirectory(path)
                ? path.resolve(finding.file()).normalize().toString()
                : finding.file();
        return finding.withFile(file.isEmpty() ? "." : file);
    }

    public static List<SkillFolder> requireDistinctIds(List<SkillFolder> folders) {
        var byId = new HashMap<String, SkillFolder>();
        for (SkillFolder folder : folders) {
            SkillFolder other = byId.put(folder.skillId(), folder);
            if (other != null) {
                throw new CommandException("%s and %s would both be the skill '%s'. Rename one."
                        .formatted(other.path(), folder.path(), folder.skillId()));
            }
        }
        return folders;
    }
}

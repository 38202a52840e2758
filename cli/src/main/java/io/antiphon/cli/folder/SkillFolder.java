package io.antiphon.cli.folder;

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

/** The path that the user passed for a skill: a folder, a zip or a single interaction model file. */
public record SkillFolder(Path path) {

    public static final String STAGE = "dev";
    private static final int MAX_FILE_BYTES = 5_000_000;

    public SkillFolder {
        if (!Files.exists(path)) {
            throw new CommandException("There is no " + path + ". Pass the folder of a skill.");
        }
    }

    /** Returns the folder's name, with hyphens in place of characters that an id cannot contain. */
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

    /** Reads and parses the skill's package. */
    public LoadedPackage load() {
        return LoadedPackage.parse(this, files());
    }

    /**
     * Formats a finding with a path that is valid from the working directory, so that the terminal can link to the
     * file.
     */
    public String describe(Finding finding) {
        return withFullPath(finding).toString();
    }

    /** Throws a {@link CommandException} that lists the errors among the findings, if there are any. */
    public void throwIfErrors(List<Finding> findings) {
        String errors = findings.stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .map(this::describe)
                .collect(Collectors.joining("\n"));
        if (!errors.isEmpty()) {
            throw new CommandException(errors);
        }
    }

    /** Parses a JSON or YAML file that is in the folder but is not part of the package. */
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
                throw new CommandException("%s and %s would both get the skill id '%s'. Rename one of the folders."
                        .formatted(other.path(), folder.path(), folder.skillId()));
            }
        }
        return folders;
    }
}

package io.antiphon.cli.code.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.cli.code.JavaSkillCompiler;
import io.antiphon.cli.code.LambdaCode;
import io.antiphon.cli.code.SkillSourceFiles;
import io.antiphon.cli.folder.CommandException;
import io.antiphon.cli.folder.SkillFolder;
import io.antiphon.routing.SkillProject;
import io.antiphon.skillpackage.PackageReadResult;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.skillpackage.findings.FindingCollector;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that can be told about a skill's folder without running its code.
 *
 * @param files the package to upload
 * @param javaBuild there if the skill is written on Antiphon's own Java SDK
 * @param lambda there if the skill has Lambda code, which runs in a process of its own
 * @param unreadableCode why code that seems to be there could not be looked at, such as a missing runtime
 */
public record InspectedSkill(
        SkillSourceFiles sources,
        SkillFiles files,
        SkillProject project,
        @Nullable JavaSkillCompiler javaBuild,
        @Nullable LambdaCode lambda,
        @Nullable String unreadableCode) {

    public static InspectedSkill of(SkillFolder folder) throws IOException {
        SkillSourceFiles sources = SkillSourceFiles.scan(folder.path());
        SkillFiles files = folder.files();
        SkillProject project = SkillFolder.project(files);
        JavaSkillCompiler java = JavaSkillCompiler.find(folder.path(), sources).orElse(null);
        if (java != null || project.hasScript() || !Files.isDirectory(folder.path())) {
            return new InspectedSkill(sources, files, project, java, null, null);
        }
        try {
            Optional<LambdaCode> code = LambdaCodeFinder.find(sources);
            SkillFiles withId = code.map(found -> ApplicationIdFinder.addToPackage(
                            files, project.reading().skill(), found))
                    .orElse(files);
            return new InspectedSkill(sources, withId, project, null, code.orElse(null), null);
        } catch (CommandException e) {
            return new InspectedSkill(sources, files, project, null, null, e.getMessage());
        }
    }

    /** Whether it runs within the platform, and not in a process of its own. */
    public boolean runsInPlatform() {
        return javaBuild != null || project.hasScript();
    }

    /** Whether its interaction model can be had only by running its code. */
    public boolean needsGeneratedModels() {
        return lambda != null
                && lambda.generatesModels()
                && project.reading().skill().models().isEmpty();
    }

    /** With the files that its code has made, by their paths in the project. */
    public InspectedSkill withModels(Map<String, String> made) {
        SkillFiles all = files;
        for (Map.Entry<String, String> file : made.entrySet()) {
            all = all.with(file.getKey(), file.getValue().getBytes(UTF_8));
        }
        return new InspectedSkill(sources, all, SkillFolder.project(all), javaBuild, lambda, unreadableCode);
    }

    /** The package, with the findings on both it and the code. */
    public PackageReadResult reading() {
        return withCodeFindings(project.reading());
    }

    /** The same for a reading of the package that plug-ins have added to. */
    public PackageReadResult withCodeFindings(PackageReadResult ofPackage) {
        var findings = new FindingCollector();
        if (lambda != null && needsGeneratedModels()) {
            findings.warn(
                    lambda.summary().file(),
                    0,
                    "The interaction model is made by the skill's code, so it is checked only when the skill runs.",
                    "To deploy the skill, save the files that \"antiphon-node --print-models\" prints.");
        } else {
            findings.addAll(ofPackage.findings());
        }
        if (lambda != null) {
            findings.addAll(lambda.problems());
            findings.addAll(new SourceCompatibilityChecker(sources, files, System.getenv()).check(lambda.sources()));
        } else if (unreadableCode != null) {
            findings.warn(".", 0, "The skill's code could not be checked, and will not start.", unreadableCode);
        } else if (!runsInPlatform()) {
            LambdaCodeFinder.unsupportedCodeWarning(sources).ifPresent(findings::add);
        }
        return new PackageReadResult(ofPackage.skill(), findings.sorted());
    }

    /** Which runtime and entry it has, as a phrase. */
    public String describeCode() {
        if (lambda != null) {
            return lambda.summary().toString();
        }
        if (javaBuild != null) {
            return "Java on Antiphon's SDK" + (project.hasScript() ? ", with skill.yaml" : "");
        }
        return project.hasScript() ? "YAML, in skill.yaml" : "none that can run here";
    }
}

package io.antiphon.cli.validate;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.antiphon.cli.code.CodeSummary;
import io.antiphon.cli.code.LambdaCode;
import io.antiphon.cli.code.check.StaticallyAnalyzedSkill;
import io.antiphon.cli.folder.CommandException;
import io.antiphon.cli.folder.LoadedPackage;
import io.antiphon.cli.folder.SkillFolder;
import io.antiphon.cli.output.CommandOutput;
import io.antiphon.cli.project.InstalledPlugins;
import io.antiphon.cli.project.ValidatedSkill;
import io.antiphon.locales.Locales;
import io.antiphon.sentencemodels.ModelFolderSetting;
import io.antiphon.skillpackage.PackageReadResult;
import io.antiphon.skillpackage.findings.Finding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code antiphon validate}: checks a skill's package and code, and with {@code --run} also tries each intent. */
@Command(
        name = "validate",
        description =
                "Checks a skill's package and code for errors. Exits with 0 if the skill is usable, even with warnings, and otherwise with 1.",
        footer = "%nExamples:%n  antiphon validate my-skill%n  antiphon validate --run my-skill"
                + "%n  antiphon validate --json my-skill.zip")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ValidateCommand implements Callable<Integer> {
    private final InstalledPlugins plugins;

    @Mixin
    private CommandOutput output;

    @Parameters(
            paramLabel = "SKILL_DIR",
            description = "A skill's folder, a zip of it, or a single interaction model file.")
    private Path path;

    @Option(
            names = "--run",
            description =
                    "Also runs the skill: launches it and sends a sample of each intent. Exits with 0 only if the skill answers every request.")
    private boolean run;

    @Option(
            names = "--locale",
            paramLabel = "TAG",
            description =
                    "The locale for --run. Default: English if the skill supports it, or else the skill's first locale.")
    private @Nullable String locale;

    record ValidationSummary(
            boolean usable,
            List<String> locales,
            List<Finding> findings,
            List<String> notes,
            @Nullable CodeSummary code,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            TrialResult run) {}

    public ValidateCommand(InstalledPlugins plugins) {
        this.plugins = plugins;
    }

    @Override
    public Integer call() throws IOException {
        var folder = new SkillFolder(path);
        Locale wanted = wantedLocale();
        LoadedPackage loaded = folder.load();
        StaticallyAnalyzedSkill skill = StaticallyAnalyzedSkill.of(loaded);
        PackageReadResult result =
                skill.withCodeFindings(ValidatedSkill.of(loaded, plugins).readResult());
        List<Finding> findings =
                result.findings().stream().map(folder::withFullPath).toList();
        List<String> locales =
                result.skill().locales().stream().map(Locale::toLanguageTag).toList();
        findings.forEach(finding -> output.printText(finding.toString()));
        List<String> notes = ModelFolderSetting.ofUser(System.getenv())
                .map(modelFolder -> SentenceModelAdvice.notes(result.skill().models(), modelFolder))
                .orElse(List.of());
        notes.forEach(note -> output.printText("Note: " + note));
        if (Files.isDirectory(path)) {
            output.printText("Code: " + skill.describeCode() + ".");
        }
        String summary = summary(result, locales);
        TrialResult trial = null;
        if (run && result.usable()) {
            output.printText(summary + "\n");
            trial = new TrialRunner(skill, output).run(wanted);
            summary = TrialReportFormatter.conclusion(trial);
        }
        CodeSummary code =
                Optional.ofNullable(skill.lambda()).map(LambdaCode::summary).orElse(null);
        output.printResult(new ValidationSummary(result.usable(), locales, findings, notes, code, trial), summary);
        return result.usable() && (trial == null || trial.passed()) ? 0 : 1;
    }

    private @Nullable Locale wantedLocale() {
        return locale == null
                ? null
                : Locales.parse(locale)
                        .orElseThrow(
                                () -> new CommandException(locale + " is not a locale. Write a tag such as en-US."));
    }

    private static String summary(PackageReadResult result, List<String> locales) {
        String counts = CommandOutput.pluralize(result.errors().size(), "error") + ", "
                + CommandOutput.pluralize(result.warnings().size(), "warning");
        return result.usable()
                ? "Usable%s: %s.".formatted(locales.isEmpty() ? "" : " in " + String.join(", ", locales), counts)
                : "Not usable: " + counts + ".";
    }
}

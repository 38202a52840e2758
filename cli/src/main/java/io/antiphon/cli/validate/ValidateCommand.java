package io.antiphon.cli.project;

import io.antiphon.cli.folder.SkillFolder;
import io.antiphon.cli.output.Output;
import io.antiphon.skillpackage.Finding;
import io.antiphon.skillpackage.Reading;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "validate",
        description = "Checks a skill's package. Exits with 0 if it is usable, warnings or not, and else with 1.",
        footer = "%nExamples:%n  antiphon validate my-skill%n  antiphon validate --json my-skill.zip")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ValidateCommand implements Callable<Integer> {
    private final Plugins plugins;

    @Mixin
    private Output output;

    @Parameters(paramLabel = "SKILL_DIR", description = "A skill's folder, a zip of it, or a lone interaction model.")
    private Path path;

    record Verdict(boolean usable, List<String> locales, List<Finding> findings) {}

    public ValidateCommand(Plugins plugins) {
        this.plugins = plugins;
    }

    @Override
    public Integer call() {
        Checked checked = Checked.of(new SkillFolder(path), plugins);
        Reading reading = checked.reading();
        checked.findings().forEach(finding -> output.say(finding.toString()));
        String counts = Output.count(reading.errors().size(), "error") + ", "
                + Output.count(reading.warnings().size(), "warning");
        List<String> locales =
                reading.skill().locales().stream().map(Locale::toLanguageTag).toList();
        output.answer(
                new Verdict(reading.usable(), locales, checked.findings()),
                reading.usable()
                        ? "Usable%s: %s."
                                .formatted(locales.isEmpty() ? "" : " in " + String.join(", ", locales), counts)
                        : "Not usable: " + counts + ".");
        return reading.usable() ? 0 : 1;
    }
}

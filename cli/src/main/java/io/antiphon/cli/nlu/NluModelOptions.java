package io.antiphon.cli.nlu;

import io.antiphon.acdl.engine.AcdlEngine;
import io.antiphon.acdl.program.AcdlProgram;
import io.antiphon.cli.folder.CommandException;
import io.antiphon.cli.folder.SkillFolder;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.locales.Locales;
import io.antiphon.routing.SkillProject;
import io.antiphon.sentencemodels.SentenceEncoder;
import io.antiphon.sentencemodels.SentenceEncoders;
import io.antiphon.skillpackage.PackageReadResult;
import io.antiphon.skillpackage.SkillPackage;
import io.antiphon.understanding.LanguageUnderstander;
import io.antiphon.understanding.UnderstandingContext;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of the {@code nlu} commands that select the model, the locale and the current time. */
@SuppressWarnings({"NullAway.Init", "FieldCanBeFinal"}) // picocli sets the fields.
final class NluModelOptions {

    @Parameters(
            index = "0",
            paramLabel = "SKILL_DIR",
            description = "A skill's folder, a zip of it, or a single interaction model file.")
    private Path path;

    @Option(
            names = "--locale",
            paramLabel = "L",
            description =
                    "The locale of the utterances. Default: English if the skill supports it, or else the skill's first locale.")
    private @Nullable String locale;

    @Option(names = "--no-fallback", description = "Always returns the best intent, and never the fallback intent.")
    private boolean noFallback;

    @Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            description = "The user's time zone, such as Europe/Paris. Default: this machine's time zone.")
    private ZoneId zone = ZoneId.systemDefault();

    @Option(
            names = "--now",
            paramLabel = "TIME",
            description =
                    "The local time to assume for words such as \"tomorrow\", for example 2030-01-31T09:00. Default: now.")
    private @Nullable LocalDateTime now;

    UtteranceParser train() {
        var folder = new SkillFolder(path);
        SkillProject project = folder.load().project();
        PackageReadResult packageReadResult = project.readResult();
        if (!packageReadResult.usable()) {
            throw new CommandException(
                    packageReadResult.errors().stream().map(folder::describe).collect(Collectors.joining("\n")));
        }
        SkillPackage skill = packageReadResult.skill();
        Optional<AcdlProgram> opening =
                project.program().filter(program -> program.settings().startsSessions());
        if (skill.locales().isEmpty() || (skill.models().isEmpty() && opening.isEmpty())) {
            throw new CommandException(path + " has no interaction model.");
        }
        Locale wanted = locale != null
                ? Locales.parse(locale)
                        .orElseThrow(() ->
                                new CommandException("'%s' is not a locale. Write it like en-US.".formatted(locale)))
                : skill.defaultLocale();
        Locale modelled = skill.closestLocale(wanted)
                .orElseThrow(() -> new CommandException("The skill does not support the locale %s. It supports %s."
                        .formatted(
                                wanted.toLanguageTag(),
                                skill.locales().stream()
                                        .map(Locale::toLanguageTag)
                                        .collect(Collectors.joining(", ")))));
        InteractionModel own = skill.models().getOrDefault(modelled, InteractionModel.EMPTY);
        Locale served = skill.servingLocale(wanted).orElseThrow();
        InteractionModel model = opening.map(program -> AcdlEngine.interactionModel(program, own, served))
                .orElse(own);
        SentenceEncoder encoder = SentenceEncoders.ofUser().forLocale(served);
        return new UtteranceParser(
                model,
                served,
                encoder.id(),
                LanguageUnderstander.train(model, served, encoder),
                UnderstandingContext.at(now == null ? ZonedDateTime.now(zone) : now.atZone(zone)),
                !noFallback);
    }
}

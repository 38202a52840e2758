package io.antiphon.cli.nlu;

import io.antiphon.cli.folder.CommandException;
import io.antiphon.cli.output.CommandOutput;
import io.antiphon.cli.output.ShellQuoting;
import io.antiphon.sentencemodels.ModelFolderSetting;
import io.antiphon.sentencemodels.SentenceModel;
import io.antiphon.sentencemodels.pull.ModelInstaller;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code antiphon nlu pull}: downloads the optional sentence models. */
@Command(
        name = "pull",
        description = "Downloads sentence models that understand paraphrases better. Later commands then use them.",
        footer = "%nExamples:%n  antiphon nlu pull%n  antiphon nlu pull paraphrase-multilingual-MiniLM-L12-v2"
                + "%n  antiphon nlu pull --folder ./sentence-models")
@SuppressWarnings({"NullAway.Init", "FieldCanBeFinal"}) // picocli sets the fields.
final class PullCommand implements Callable<Integer> {
    private static final String HUGGING_FACE = "https://huggingface.co";

    @Mixin
    private CommandOutput output;

    @Parameters(
            paramLabel = "MODEL",
            description =
                    "all-mpnet-base-v2 for English, or paraphrase-multilingual-MiniLM-L12-v2 for other languages. Default: both.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--folder",
            paramLabel = "DIR",
            description =
                    "Where to put the models. Default: ANTIPHON_NLU_MODEL_FOLDER, or else ~/.cache/antiphon/sentence-models.")
    private @Nullable Path folder;

    @Option(
            names = "--endpoint",
            paramLabel = "URL",
            description = "A mirror of Hugging Face. Default: HF_ENDPOINT, or else " + HUGGING_FACE + ".")
    private @Nullable String endpoint;

    record PullSummary(String folder, List<String> models) {}

    @Override
    public Integer call() {
        List<SentenceModel> models = names.isEmpty()
                ? SentenceModel.ALL
                : names.stream().map(PullCommand::model).distinct().toList();
        Optional<Path> inUse = ModelFolderSetting.ofUser(System.getenv()).map(Path::normalize);
        Path target = Optional.ofNullable(folder)
                .map(path -> path.toAbsolutePath().normalize())
                .or(() -> inUse)
                .orElseThrow(() -> new CommandException(
                        ModelFolderSetting.VARIABLE + " is none. Unset it, or name a folder with --folder."));
        var installer = new ModelInstaller(endpoint(), target);
        for (SentenceModel model : models) {
            boolean installed = installer.install(model, new PullProgressPrinter(model, output));
            output.printText(model.name() + (installed ? " is installed." : " is already installed."));
        }
        String advice = inUse.equals(Optional.of(target))
                ? "The models are in %s. Commands that you start from now on use them.".formatted(target)
                : "To use the models, set %s=%s"
                        .formatted(ModelFolderSetting.VARIABLE, ShellQuoting.quote(target.toString()));
        output.printResult(
                new PullSummary(
                        target.toString(),
                        models.stream().map(SentenceModel::name).toList()),
                advice);
        return 0;
    }

    private static SentenceModel model(String name) {
        return SentenceModel.named(name)
                .orElseThrow(() -> new CommandException("There is no sentence model '%s'. The models are %s."
                        .formatted(
                                name,
                                SentenceModel.ALL.stream()
                                        .map(SentenceModel::name)
                                        .collect(Collectors.joining(" and ")))));
    }

    private URI endpoint() {
        String given = endpoint != null ? endpoint : Objects.toString(System.getenv("HF_ENDPOINT"), "");
        String advice = "'%s' is not an endpoint. Write a URL such as %s.".formatted(given, HUGGING_FACE);
        try {
            var url = new URI(given.isBlank() ? HUGGING_FACE : given);
            if (url.getHost() == null || !given.matches("\\s*|https?://.*")) {
                throw new CommandException(advice);
            }
            return url;
        } catch (URISyntaxException e) {
            throw new CommandException(advice, e);
        }
    }
}

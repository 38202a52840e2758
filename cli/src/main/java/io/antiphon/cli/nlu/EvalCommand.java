package io.antiphon.cli.nlu;

import io.antiphon.messages.dialog.UnderstandingSummary;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import tools.jackson.databind.json.JsonMapper;

/** {@code antiphon nlu eval}: measures how well a skill's model understands labelled utterances. */
@Command(
        name = "eval",
        description = "Scores the model on labelled utterances: accuracy, slot F1 and the most confused intents.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class EvalCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Mixin
    private NluModelOptions options;

    @Parameters(
            index = "1",
            paramLabel = "FILE",
            description =
                    "A file with one utterance per line: the intent, a tab, and the text with slots marked as [slot : value].")
    private Path file;

    @Option(names = "--json", description = "Prints the report as one JSON object.")
    private boolean json;

    record EvalReport(
            int utterances,
            double accuracy,
            double fallbacks,
            NluScorer.@Nullable SlotScore slots,
            List<NluScorer.Confusion> mostConfused,
            double trainingSeconds,
            double medianParseMillis,
            String sentenceModel) {}

    @Override
    public Integer call() {
        List<LabelledUtterance> labels = LabelFileReader.read(file);
        long start = System.nanoTime();
        UtteranceParser model = options.train();
        long training = System.nanoTime() - start;
        var scores = new NluScorer(model);
        long[] times = new long[labels.size()];
        for (int i = 0; i < times.length; i++) {
            long before = System.nanoTime();
            UnderstandingSummary understood = model.parse(labels.get(i).text());
            times[i] = System.nanoTime() - before;
            scores.add(labels.get(i), understood);
        }
        Arrays.sort(times);
        if (!scores.unknownIntents().isEmpty()) {
            spec.commandLine()
                    .getErr()
                    .println(
                            "The model lacks these intents, so their utterances count as correct only if they get the fallback intent: "
                                    + String.join(", ", scores.unknownIntents()));
        }
        print(new EvalReport(
                scores.utterances(),
                scores.accuracy(),
                scores.fallbacks(),
                scores.slots().orElse(null),
                scores.mostConfused(),
                (double) training / 1e9,
                (double) times[times.length / 2] / 1e6,
                model.encoderId()));
        return 0;
    }

    private void print(EvalReport report) {
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.println(JsonMapper.shared().writeValueAsString(report));
            return;
        }
        out.printf(Locale.ROOT, "Utterances       %d%n", report.utterances());
        out.printf(Locale.ROOT, "Intent accuracy  %.1f%%%n", 100 * report.accuracy());
        out.printf(Locale.ROOT, "Fell back        %.1f%%%n", 100 * report.fallbacks());
        NluScorer.SlotScore slots = report.slots();
        out.println("Slot F1          "
                + (slots == null
                        ? "no slots are labelled"
                        : String.format(
                                Locale.ROOT,
                                "%.3f (precision %.3f, recall %.3f)",
                                slots.f1(),
                                slots.precision(),
                                slots.recall())));
        out.printf(
                Locale.ROOT,
                "Time             %.1f s to train, %.1f ms a parse at the median%n",
                report.trainingSeconds(),
                report.medianParseMillis());
        out.println("Sentence model   " + report.sentenceModel());
        if (!report.mostConfused().isEmpty()) {
            out.println("Most confused");
            report.mostConfused()
                    .forEach(pair -> out.printf(
                            Locale.ROOT,
                            "%5d  %s taken for %s, as in \"%s\"%n",
                            pair.count(),
                            pair.expected(),
                            pair.understood(),
                            pair.example()));
        }
    }
}

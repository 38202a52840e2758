package io.antiphon.cli.nlu;

import io.antiphon.cli.output.CommandOutput;
import io.antiphon.sentencemodels.SentenceModel;
import io.antiphon.sentencemodels.pull.PullListener;

/** Prints a line for each twentieth of a download, which reads well in a terminal and in a log. */
final class PullProgressPrinter implements PullListener {
    private static final int PERCENT_PER_LINE = 5;
    private static final int MEGABYTE = 1_000_000;

    private final SentenceModel model;
    private final CommandOutput output;
    private long printedStep;

    PullProgressPrinter(SentenceModel model, CommandOutput output) {
        this.model = model;
        this.output = output;
    }

    @Override
    public void waiting() {
        output.printProgress("Waiting for another download into the same folder to finish.");
    }

    @Override
    public void started() {
        output.printProgress("Downloading %s (%s MB).".formatted(model.repository(), model.downloadSize() / MEGABYTE));
    }

    @Override
    public void downloaded(long bytes) {
        long percent = 100 * bytes / model.downloadSize();
        if (percent / PERCENT_PER_LINE > printedStep) {
            printedStep = percent / PERCENT_PER_LINE;
            output.printProgress("%5s%%  %s MB".formatted(percent, bytes / MEGABYTE));
        }
    }

    @Override
    public void converting() {
        output.printProgress("The SHA-256 checksums are correct. Converting the model.");
    }
}

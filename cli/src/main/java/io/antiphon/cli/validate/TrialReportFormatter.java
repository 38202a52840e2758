package io.antiphon.cli.validate;

import static java.util.stream.Collectors.joining;

import io.antiphon.cli.output.CommandOutput;
import io.antiphon.cli.validate.TrialResult.RequestResult;
import io.antiphon.cli.validate.TrialResult.Status;
import java.util.ArrayList;
import java.util.List;

/** Formats the result of {@code validate --run} as text. */
final class TrialReportFormatter {
    private static final int MAX_ANSWER_LENGTH = 110;
    private static final int MAX_NOTE_LENGTH = 400;
    private static final String INDENT = " ".repeat(8);

    private TrialReportFormatter() {}

    static String format(RequestResult request) {
        String mark = switch (request.status()) {
            case ANSWERED -> "ok";
            case ANSWERED_WITH_ERROR -> "warn";
            case FAILED -> "FAIL";
        };
        var lines = new ArrayList<String>();
        lines.add("  %-6s%s%s"
                .formatted(mark, request.name(), request.said() == null ? "" : "  \"" + request.said() + "\""));
        if (request.answer() != null) {
            lines.add(INDENT + "> " + oneLine(request.answer(), MAX_ANSWER_LENGTH));
        }
        request.notes().forEach(note -> lines.add(INDENT + "! " + oneLine(note, MAX_NOTE_LENGTH)));
        return String.join("\n", lines);
    }

    static String conclusion(TrialResult trial) {
        if (trial.startFailure() != null) {
            return trial.startFailure() + "\n\nThe skill does not run.";
        }
        var paragraphs = new ArrayList<String>();
        if (!trial.skipped().isEmpty()) {
            paragraphs.add(
                    "Not tried, because the device handles them itself: " + String.join(", ", trial.skipped()) + ".");
        }
        List<String> missing = trial.requests().stream()
                .flatMap(request -> request.missingApis().stream())
                .distinct()
                .toList();
        if (!missing.isEmpty()) {
            paragraphs.add("Platform APIs that the skill needs and Antiphon does not have:"
                    + missing.stream().map(api -> "\n  " + api).collect(joining()));
        }
        if (trial.requests().size() > 2
                && trial.count(Status.FAILED) == 0
                && trial.requests().stream()
                                .map(RequestResult::answer)
                                .distinct()
                                .count()
                        == 1) {
            paragraphs.add(
                    "Every request got the same answer, so the skill may be waiting for something that the trial does not have.");
        }
        paragraphs.add(verdict(trial));
        return "\n" + String.join("\n\n", paragraphs);
    }

    private static String verdict(TrialResult trial) {
        int all = trial.requests().size();
        long failed = trial.count(Status.FAILED);
        long withErrors = trial.count(Status.ANSWERED_WITH_ERROR);
        String counts = failed == 0
                ? "The skill runs: it answered %s.".formatted(all == 1 ? "its launch" : "all " + all + " requests")
                : "The skill answered %d of %s, and failed at %d."
                        .formatted(all - failed, CommandOutput.pluralize(all, "request"), failed);
        return withErrors == 0
                ? counts
                : counts
                        + " An error occurred during %s. See the lines marked \"warn\"."
                                .formatted(CommandOutput.pluralize(withErrors, "answer"));
    }

    private static String oneLine(String text, int limit) {
        String line = text.replaceAll("\\s+", " ").strip();
        return line.codePointCount(0, line.length()) <= limit
                ? line
                : line.substring(0, line.offsetByCodePoints(0, limit - 1)).stripTrailing() + "…";
    }
}

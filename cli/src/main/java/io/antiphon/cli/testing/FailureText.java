package io.antiphon.cli.testing;

import io.antiphon.skillpackage.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Says what went wrong in a test: the last of the conversation, and each difference with its place in the file. */
final class FailureText {
    private static final int LINES_OF_CONTEXT = 6;
    private static final int MARGIN = "  expected  ".length();

    private FailureText() {}

    static String of(Outcome outcome) {
        List<String> transcript = outcome.transcript();
        var lines = new ArrayList<>(
                transcript.subList(Math.max(0, transcript.size() - LINES_OF_CONTEXT), transcript.size()));
        for (Outcome.Difference difference : outcome.differences()) {
            lines.add("");
            lines.add(headline(outcome, difference));
            if (!difference.what().equals("step")) {
                lines.add("  expected  " + listed(difference.expected()));
                lines.add("  actual    " + listed(difference.actual()));
                caret(difference).ifPresent(lines::add);
            }
        }
        return String.join("\n", lines);
    }

    static String headline(Outcome outcome, Outcome.Difference difference) {
        return "%s:%d: %s"
                .formatted(
                        outcome.file(),
                        difference.line(),
                        difference.what().equals("step")
                                ? difference.actual().getFirst()
                                : difference.what() + " differs");
    }

    private static String listed(List<String> values) {
        return values.isEmpty()
                ? "(none)"
                : values.stream()
                        .map(value -> value.isEmpty() ? "(empty)" : Node.tidy(value))
                        .collect(Collectors.joining("\n" + " ".repeat(MARGIN)));
    }

    private static Optional<String> caret(Outcome.Difference difference) {
        return Optional.of(difference)
                .filter(one -> one.expected().size() == 1 && one.actual().size() == 1)
                .map(one -> Wildcards.fittingPart(
                        one.expected().getFirst(), one.actual().getFirst()))
                .filter(at -> at > 0)
                .map(at -> " ".repeat(MARGIN + at) + "^");
    }
}

package io.antiphon.cli.testing;

import io.antiphon.skillpackage.source.SourceNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Formats a failed test: the last lines of the conversation, and each difference with its line in the test file. */
final class TestFailureFormatter {
    private static final int LINES_OF_CONTEXT = 6;
    private static final int MARGIN = "  expected  ".length();

    private TestFailureFormatter() {}

    static String format(TestScriptResult scriptResult) {
        List<String> transcript = scriptResult.transcript();
        var lines = new ArrayList<>(
                transcript.subList(Math.max(0, transcript.size() - LINES_OF_CONTEXT), transcript.size()));
        for (TestScriptResult.Difference difference : scriptResult.differences()) {
            lines.add("");
            lines.add(headline(scriptResult, difference));
            if (!difference.what().equals("step")) {
                lines.add("  expected  " + formatValues(difference.expected()));
                lines.add("  actual    " + formatValues(difference.actual()));
                caret(difference).ifPresent(lines::add);
            }
        }
        return String.join("\n", lines);
    }

    static String headline(TestScriptResult scriptResult, TestScriptResult.Difference difference) {
        return "%s:%d: %s"
                .formatted(
                        scriptResult.file(),
                        difference.line(),
                        difference.what().equals("step")
                                ? difference.actual().getFirst()
                                : difference.what() + " differs");
    }

    private static String formatValues(List<String> values) {
        return values.isEmpty()
                ? "(none)"
                : values.stream()
                        .map(value -> value.isEmpty() ? "(empty)" : SourceNode.normalizeText(value))
                        .collect(Collectors.joining("\n" + " ".repeat(MARGIN)));
    }

    private static Optional<String> caret(TestScriptResult.Difference difference) {
        if (difference.expected().size() != 1 || difference.actual().size() != 1) {
            return Optional.empty();
        }
        int mismatch = WildcardMatcher.firstMismatch(
                difference.expected().getFirst(), difference.actual().getFirst());
        return mismatch > 0 ? Optional.of(" ".repeat(MARGIN + mismatch) + "^") : Optional.empty();
    }
}

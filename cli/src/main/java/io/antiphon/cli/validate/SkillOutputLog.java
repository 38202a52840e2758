package io.antiphon.cli.validate;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Collects what a skill's code prints during one request. Most skills catch every error and apologise, so the output is
 * the only evidence of an error.
 */
final class SkillOutputLog {
    /**
     * The code prints before it responds, but the output comes through a pipe and may arrive after the HTTP response.
     */
    private static final Duration OUTPUT_DELAY = Duration.ofMillis(50);

    private static final int MAX_LINES = 5_000;
    private static final Pattern ERROR =
            Pattern.compile("(?:[\\w.]*(?:Error|Exception)(?: \\[\\w+])?: \\S|^[\\w.]+Exception$).*");

    /**
     * The Node host prints this message. In Python, a traceback starts in the SDK's dispatcher only if the skill did
     * not catch the error.
     */
    private static final Pattern ERROR_HANDLER =
            Pattern.compile("error handler took an error in a LaunchRequest|ask_sdk_runtime/dispatch\\.py");

    private final String root;
    private final Pattern skillLocation;
    private final List<String> lines = new ArrayList<>();

    SkillOutputLog(Path skillFolder) {
        this.root = skillFolder + "/";
        // Node writes "/skill/index.js:12:3", and Python writes "File "/skill/main.py", line 12".
        this.skillLocation =
                Pattern.compile(Pattern.quote(root) + "((?:(?!node_modules)[^:\"])+)(?::|\", line )(\\d+)");
    }

    synchronized void add(String line) {
        if (lines.size() < MAX_LINES) {
            lines.add(line);
        }
    }

    void clear() {
        awaitOutput();
        synchronized (this) {
            lines.clear();
        }
    }

    /** Returns the first logged error, with its location in the skill's own code if the log shows it. */
    Optional<String> firstError() {
        awaitOutput();
        synchronized (this) {
            return lines.stream()
                    .map(ERROR::matcher)
                    .filter(Matcher::find)
                    .findFirst()
                    .map(error -> withErrorLocation(error.group()));
        }
    }

    /**
     * Returns whether the launch handler failed, so that the skill's error handler produced the response. Not every SDK
     * reveals this.
     */
    synchronized boolean launchReachedErrorHandler() {
        return lines.stream().anyMatch(ERROR_HANDLER.asPredicate());
    }

    /**
     * Appends the file and line of the error. Python prints the innermost call last, and the other runtimes print it
     * first.
     */
    synchronized String withErrorLocation(String message) {
        List<String> places = lines.stream()
                .map(skillLocation::matcher)
                .filter(Matcher::find)
                .map(place -> place.group(1) + ":" + place.group(2))
                .toList();
        if (places.isEmpty() || message.matches("(?s).*\\([^()]+:\\d+\\)")) {
            return withShortPaths(message);
        }
        String place = places.getFirst().contains(".py:") ? places.getLast() : places.getFirst();
        return "%s (%s)".formatted(withShortPaths(message), place);
    }

    String withShortPaths(String text) {
        return text.replace(root, "");
    }

    private static void awaitOutput() {
        LockSupport.parkNanos(OUTPUT_DELAY.toNanos());
    }
}

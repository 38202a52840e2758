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
 * What a skill's code has printed during one request. Most skills catch every error and apologise, so their log is the
 * only place that tells of one.
 */
final class SkillOutputLog {
    /** The code prints before it answers, but its output reaches us by another way than its answer. */
    private static final Duration OUTPUT_DELAY = Duration.ofMillis(50);

    private static final int MAX_LINES = 5_000;
    private static final Pattern ERROR =
            Pattern.compile("(?:[\\w.]*(?:Error|Exception)(?: \\[\\w+])?: \\S|^[\\w.]+Exception$).*");

    /** The Node host says so. In Python, the traceback starts in the SDK's dispatcher only if the skill caught nothing. */
    private static final Pattern ERROR_HANDLER =
            Pattern.compile("error handler took an error in a LaunchRequest|ask_sdk_runtime/dispatch\\.py");

    private final String root;
    private final Pattern skillLocation;
    private final List<String> lines = new ArrayList<>();

    SkillOutputLog(Path skillFolder) {
        this.root = skillFolder + "/";
        // As Node writes it, "/skill/index.js:12:3", and as Python does, "File "/skill/main.py", line 12".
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

    /** With the place in the skill's own code, if the log has it. */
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

    /** Whether an error ended the handler of a launch, so that the answer came from its error handler. Not every SDK lets that be seen. */
    synchronized boolean launchReachedErrorHandler() {
        return lines.stream().anyMatch(ERROR_HANDLER.asPredicate());
    }

    /** Python prints the innermost call last, and the other runtimes first. */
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

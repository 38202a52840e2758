package io.antiphon.cli.code.java;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Shortens the output of a failed Maven build to a few lines that name the author's own files. */
final class MavenErrorFormatter {

    private static final int MAX_ERRORS = 5;
    private static final int MAX_LINE_LENGTH = 600;
    private static final Pattern COMPILE_ERROR = Pattern.compile(
            "(?m)^\\[ERROR] (/.+\\.(?:java|kt)): ?[\\[(](\\d+),\\s*(\\d+)[\\])] (.*)(?:\\R\\s+symbol: +(.*))?");
    private static final Pattern ADVICE = Pattern.compile("-> \\[Help|To see the full stack trace|Re-run Maven");

    private MavenErrorFormatter() {}

    static String format(String output, Path copy, Path original, Path log) {
        String text = output.replaceAll("\u001B\\[[\\d;]*m", "").replace(copy.toString(), original.toString());
        List<String> errors = compileErrors(text);
        String lines = errors.isEmpty()
                ? "Maven could not build the skill:\n" + String.join("\n", otherErrors(text))
                : "The skill does not compile:\n" + String.join("\n", truncate(errors));
        return lines + "\n" + remedy(text) + "Maven's whole output is in " + log + ".";
    }

    private static List<String> compileErrors(String text) {
        var errors = new ArrayList<String>();
        // Maven repeats the errors after this line.
        Matcher error = COMPILE_ERROR.matcher(text.split("BUILD FAILURE", 2)[0]);
        while (error.find()) {
            String symbol = error.group(5) == null ? "" : ": " + error.group(5);
            errors.add(
                    "%s:%s:%s: %s%s".formatted(error.group(1), error.group(2), error.group(3), error.group(4), symbol));
        }
        return errors.stream().distinct().toList();
    }

    private static List<String> truncate(List<String> errors) {
        if (errors.size() <= MAX_ERRORS) {
            return errors;
        }
        var first = new ArrayList<>(errors.subList(0, MAX_ERRORS));
        first.add("There are " + errors.size() + " errors in all.");
        return first;
    }

    private static List<String> otherErrors(String text) {
        List<String> errors = ADVICE.split(text, 2)[0]
                .lines()
                .filter(line -> line.startsWith("[ERROR]") || line.startsWith("[FATAL]"))
                .map(line -> line.replaceFirst("^(\\[(ERROR|FATAL)]\\s*)+", "").strip())
                .filter(line -> !line.isEmpty())
                .toList();
        List<String> lines = errors.isEmpty() ? text.lines().toList() : errors;
        return lines.subList(Math.max(0, lines.size() - MAX_ERRORS), lines.size()).stream()
                .map(line -> line.length() > MAX_LINE_LENGTH ? line.substring(0, MAX_LINE_LENGTH) + "..." : line)
                .toList();
    }

    private static String remedy(String text) {
        if (text.contains("Non-resolvable parent POM")) {
            return "The parent pom must be within the skill's folder or in a Maven repository. ";
        }
        if (text.contains("Could not transfer") || text.contains("failed to transfer")) {
            return "Check your network connection and the repositories that pom.xml names. ";
        }
        if (text.contains("Could not find artifact") || text.contains("was not found in")) {
            return "Correct that library's version, or install the library with mvn install. ";
        }
        if (Pattern.compile("invalid (source|target) release|release version \\d+ not supported")
                .matcher(text)
                .find()) {
            return "Set JAVA_HOME to a JDK that supports the project's Java version. ";
        }
        if (Pattern.compile("Failed to execute goal \\S*kotlin-maven-plugin")
                .matcher(text)
                .find()) {
            return "If the code itself is correct, update Kotlin in pom.xml, because old versions fail on a new JDK. ";
        }
        if (text.contains("does not exist")) {
            return "If a package does not exist, add its library to the dependencies in a pom.xml. ";
        }
        return "";
    }
}

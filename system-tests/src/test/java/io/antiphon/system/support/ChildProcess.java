package io.antiphon.system.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A process that a test has started, with its captured output. */
public final class ChildProcess implements AutoCloseable {

    /** The JVM options that make a start cheap. Their file explains them. */
    public static final List<String> FAST_START = readOptions(RepositoryFiles.file(".mvn/test-jvm.options"));

    /** The only setting that a process inherits. With it, all processes share one unpacked copy of Postgres. */
    private static final String INHERITED = "ANTIPHON_POSTGRES_PROGRAMS";

    private final Process process;
    private final Path output;

    public ChildProcess(Path in, Map<String, String> environment, List<String> command) throws IOException {
        this.output = Files.createTempFile(RepositoryFiles.file("system-tests/target"), "program", ".log");
        var builder = new ProcessBuilder(command)
                .directory(in.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("ANTIPHON_") && !name.equals(INHERITED));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        // A test's result must not depend on the sentence models in the user's cache.
        builder.environment().put("ANTIPHON_NLU_MODEL_FOLDER", "none");
        builder.environment().putAll(environment);
        this.process = builder.start();
    }

    /** Runs the {@code antiphon} command from the built distribution. */
    public static ChildProcess antiphon(Path in, String... arguments) throws IOException {
        return antiphon(in, Map.of(), arguments);
    }

    public static ChildProcess antiphon(Path in, Map<String, String> environment, String... arguments)
            throws IOException {
        var command = new ArrayList<>(
                List.of(RepositoryFiles.file("cli/target/antiphon/bin/antiphon").toString()));
        command.addAll(List.of(arguments));
        var variables = new HashMap<>(environment);
        variables.merge(
                "ANTIPHON_JAVA_OPTS", String.join(" ", FAST_START), (given, fastStart) -> fastStart + " " + given);
        return new ChildProcess(in, variables, command);
    }

    public Process process() {
        return process;
    }

    public String output() {
        try {
            return Files.readString(output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits for output that matches the pattern, and returns the last group of the match. */
    public String awaitOutput(String regex) {
        Pattern pattern = Pattern.compile(regex);
        await().atMost(Duration.ofMinutes(3))
                .until(() -> !process.isAlive() || pattern.matcher(output()).find());
        Matcher match = pattern.matcher(output());
        assertThat(match.find()).as("%s in:%n%s", regex, output()).isTrue();
        return match.group(match.groupCount());
    }

    public void type(String line) throws IOException {
        process.getOutputStream().write((line + "\n").getBytes(UTF_8));
        process.getOutputStream().flush();
    }

    /** Waits for the process to exit with the given code, and returns all its output. */
    public String awaitExit(int code) {
        assertThat(exitCode()).as(output()).isEqualTo(code);
        return output();
    }

    public int exitCode() {
        return process.onExit().join().exitValue();
    }

    @Override
    public void close() {
        process.destroy();
        exitCode();
    }

    private static List<String> readOptions(Path file) {
        try {
            return Files.readAllLines(file).stream()
                    .filter(line -> line.startsWith("-"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package io.antiphon.cli.code;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.cli.folder.CommandException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A program on the user's machine, such as npm or Maven, that finds, installs or builds a skill's code.
 *
 * @param program a name on the {@code PATH}, or a path
 * @param remedy the advice to show if the program is missing, such as "Install Node.js 20.6 or newer."
 */
public record ExternalProgram(String program, String remedy, Map<String, String> environment) {

    private static final Duration PROGRESS_INTERVAL = Duration.ofSeconds(15);
    private static final Duration TIME_LIMIT = Duration.ofMinutes(15);

    /** The exit status, and standard output and standard error combined. */
    public record Result(int status, String output) {
        public boolean succeeded() {
            return status == 0;
        }

        /** Returns the last lines that are not blank, where programs usually explain a failure. */
        public String lastLines(int count) {
            List<String> lines = output.lines().filter(line -> !line.isBlank()).toList();
            return String.join("\n", lines.subList(Math.max(0, lines.size() - count), lines.size()));
        }
    }

    public ExternalProgram(String program, String remedy) {
        this(program, remedy, Map.of());
    }

    public boolean isInstalled() {
        return Stream.of(Objects.toString(System.getenv("PATH"), "").split(File.pathSeparator, -1))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder).resolve(program)));
    }

    /** Runs the program until it exits, and reports at intervals that it is still working. */
    public Result run(Path folder, List<String> arguments, Consumer<String> progress) throws IOException {
        Path output = Files.createTempFile("antiphon", ".log");
        try {
            int status = await(start(folder, arguments, output), progress);
            return new Result(status, new String(Files.readAllBytes(output), UTF_8).strip());
        } finally {
            Files.deleteIfExists(output);
        }
    }

    private Process start(Path folder, List<String> arguments, Path output) throws IOException {
        var builder = new ProcessBuilder(
                        Stream.concat(Stream.of(program), arguments.stream()).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("ANTIPHON_"));
        builder.environment().putAll(environment);
        Process process;
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new CommandException("The skill needs %s, which cannot be run. %s".formatted(program, remedy), e);
        }
        process.getOutputStream().close();
        return process;
    }

    private int await(Process process, Consumer<String> progress) {
        String name = String.valueOf(Path.of(program).getFileName());
        try {
            for (Duration waited = PROGRESS_INTERVAL;
                    waited.compareTo(TIME_LIMIT) <= 0;
                    waited = waited.plus(PROGRESS_INTERVAL)) {
                if (process.waitFor(PROGRESS_INTERVAL.toSeconds(), TimeUnit.SECONDS)) {
                    return process.exitValue();
                }
                progress.accept("%s is still working after %d s.".formatted(name, waited.toSeconds()));
            }
            throw new CommandException("%s was stopped after the limit of %d minutes. Check your network connection."
                    .formatted(name, TIME_LIMIT.toMinutes()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CommandException(name + " was interrupted.", e);
        } finally {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroy();
        }
    }
}

package io.antiphon.cli.code;

import io.antiphon.cli.folder.CommandException;
import io.antiphon.skillpackage.findings.Finding;
import io.antiphon.skillpackage.findings.Severity;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What a host says of a skill when it is run with {@code --describe}. Each host knows its own runtime's layouts. */
public record HostedCode(String runtime, SkillSourceFiles files, JsonNode json) {

    /**
     * Asks the host. The result is empty if the folder has no code for it.
     *
     * @param host the arguments that make the interpreter run the host
     */
    public static Optional<HostedCode> describe(
            String runtime, ExternalProgram interpreter, List<String> host, SkillSourceFiles files) throws IOException {
        List<String> arguments = Stream.concat(
                        host.stream(), Stream.of("--describe", files.root().toString()))
                .toList();
        // Not in the skill's folder, where a version manager would follow the skill's own settings.
        ExternalProgram.Result result =
                interpreter.run(Path.of(System.getProperty("java.io.tmpdir")), arguments, unused -> {});
        if (result.succeeded()) {
            return Optional.of(
                    new HostedCode(runtime, files, JsonMapper.shared().readTree(result.lastLines(1))));
        }
        if (result.output().contains("No %s code in".formatted(runtime))) {
            return Optional.empty();
        }
        throw new CommandException("The skill's %s code cannot be read. %s".formatted(runtime, result.lastLines(5)));
    }

    public CodeSummary summary() {
        return new CodeSummary(
                runtime,
                json.path("framework").stringValue(null),
                files.relative(path(json.path("file"))),
                json.path("handler").asString());
    }

    public Path folder() {
        return path(json.path("folder"));
    }

    public List<Path> sources() {
        return json.path("sources").valueStream().map(HostedCode::path).toList();
    }

    public List<Finding> problems() {
        return json.path("problems")
                .valueStream()
                .map(problem -> new Finding(
                        Severity.WARNING,
                        files.relative(path(problem.path("file"))),
                        problem.path("line").asInt(0),
                        problem.path("message").asString(),
                        problem.path("remedy").asString()))
                .toList();
    }

    private static Path path(JsonNode text) {
        return Path.of(text.asString());
    }
}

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

/**
 * The base class of Node and Python Lambda code. The runtime's host describes the code with {@code --describe}, because
 * each host knows the project layouts of its own runtime.
 */
public abstract class InterpretedLambdaCode implements LambdaCode {
    private final String runtime;
    private final SkillSourceFiles files;
    private final JsonNode description;

    protected InterpretedLambdaCode(String runtime, SkillSourceFiles files, JsonNode description) {
        this.runtime = runtime;
        this.files = files;
        this.description = description;
    }

    /**
     * Runs the host with {@code --describe}, and returns its JSON. Returns empty if the folder has no code for this
     * runtime.
     *
     * @param host the arguments that make the interpreter run the host
     */
    protected static Optional<JsonNode> describe(
            String runtime, ExternalProgram interpreter, List<String> host, SkillSourceFiles files) throws IOException {
        List<String> arguments = Stream.concat(
                        host.stream(), Stream.of("--describe", files.root().toString()))
                .toList();
        // Run outside the skill's folder, where a version manager would apply the skill's own settings.
        ExternalProgram.Result result =
                interpreter.run(Path.of(System.getProperty("java.io.tmpdir")), arguments, unused -> {});
        if (result.succeeded()) {
            return Optional.of(JsonMapper.shared().readTree(result.lastLines(1)));
        }
        if (result.output().contains("No %s code in".formatted(runtime))) {
            return Optional.empty();
        }
        throw new CommandException("The skill's %s code cannot be read. %s".formatted(runtime, result.lastLines(5)));
    }

    @Override
    public final CodeSummary summary() {
        return new CodeSummary(
                runtime,
                description.path("framework").stringValue(null),
                files.relative(path(description.path("file"))),
                description.path("handler").asString());
    }

    @Override
    public final List<Path> sources() {
        return description
                .path("sources")
                .valueStream()
                .map(InterpretedLambdaCode::path)
                .toList();
    }

    @Override
    public final List<Finding> problems() {
        return description
                .path("problems")
                .valueStream()
                .map(problem -> new Finding(
                        Severity.WARNING,
                        files.relative(path(problem.path("file"))),
                        problem.path("line").asInt(0),
                        problem.path("message").asString(),
                        problem.path("remedy").asString()))
                .toList();
    }

    /** Returns the JSON that the host printed. */
    protected final JsonNode description() {
        return description;
    }

    protected final Path skillFolder() {
        return files.root();
    }

    private static Path path(JsonNode text) {
        return Path.of(text.asString());
    }
}

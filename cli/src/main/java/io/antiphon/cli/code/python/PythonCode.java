package io.antiphon.cli.code.python;

import io.antiphon.cli.code.CodeSummary;
import io.antiphon.cli.code.HostCommand;
import io.antiphon.cli.code.HostedCode;
import io.antiphon.cli.code.LambdaCode;
import io.antiphon.cli.code.SkillSourceFiles;
import io.antiphon.cli.folder.InstallationFolder;
import io.antiphon.skillpackage.findings.Finding;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import tools.jackson.databind.JsonNode;

/** The Python code of a skill, which {@code antiphon-python} knows how to find and to serve. */
public final class PythonCode implements LambdaCode {
    private final HostedCode description;

    private PythonCode(HostedCode description) {
        this.description = description;
    }

    public static Optional<LambdaCode> find(SkillSourceFiles files) throws IOException {
        if (!files.anyMentionsAHandler(".py")) {
            return Optional.empty();
        }
        return HostedCode.describe("Python", PythonVirtualEnvironment.installedPython(), host(), files)
                .map(PythonCode::new);
    }

    @Override
    public CodeSummary summary() {
        return description.summary();
    }

    @Override
    public List<Path> sources() {
        return description.sources();
    }

    @Override
    public List<Finding> problems() {
        return description.problems();
    }

    @Override
    public HostCommand prepare(Path workFolder, Consumer<String> progress) throws IOException {
        JsonNode json = description.json();
        var requirements = new PythonRequirements(
                json.path("requirements").stringValueOpt().map(Path::of).orElse(null),
                json.path("packages").valueStream().map(JsonNode::asString).toList());
        var command = new ArrayList<String>();
        command.add(new PythonVirtualEnvironment(requirements, workFolder, progress)
                .interpreter(description.files().root()));
        command.addAll(host());
        command.add(description.files().root().toString());
        return new HostCommand(command, Map.of());
    }

    /** The options keep Python from importing the user's modules by accident, and from writing into the skill's folder. */
    private static List<String> host() {
        return List.of(
                "-I",
                "-B",
                InstallationFolder.file("python/src/antiphon_python/__main__.py")
                        .toString());
    }
}

package io.antiphon.cli.code.python;

import io.antiphon.cli.code.HostCommandLine;
import io.antiphon.cli.code.InterpretedLambdaCode;
import io.antiphon.cli.code.LambdaCode;
import io.antiphon.cli.code.SkillSourceFiles;
import io.antiphon.cli.folder.InstallationFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import tools.jackson.databind.JsonNode;

/** The Python code of a skill. The {@code antiphon-python} host finds and runs it. */
public final class PythonCode extends InterpretedLambdaCode {
    private static final String RUNTIME = "Python";

    private PythonCode(SkillSourceFiles files, JsonNode description) {
        super(RUNTIME, files, description);
    }

    public static Optional<LambdaCode> find(SkillSourceFiles files) throws IOException {
        if (!files.anyMentionsAHandler(".py")) {
            return Optional.empty();
        }
        return describe(RUNTIME, PythonVirtualEnvironment.installedPython(), host(), files)
                .map(description -> new PythonCode(files, description));
    }

    @Override
    public HostCommandLine prepare(Path buildFolder, Consumer<String> progress) throws IOException {
        JsonNode json = description();
        var requirements = new PythonRequirements(
                json.path("requirements").stringValueOpt().map(Path::of).orElse(null),
                json.path("packages").valueStream().map(JsonNode::asString).toList());
        var command = new ArrayList<String>();
        command.add(new PythonVirtualEnvironment(requirements, buildFolder, progress).interpreter(skillFolder()));
        command.addAll(host());
        command.add(skillFolder().toString());
        return new HostCommandLine(command, Map.of());
    }

    /** The options stop Python from importing the user's modules and from writing into the skill's folder. */
    private static List<String> host() {
        return List.of(
                "-I",
                "-B",
                InstallationFolder.file("python/src/antiphon_python/__main__.py")
                        .toString());
    }
}

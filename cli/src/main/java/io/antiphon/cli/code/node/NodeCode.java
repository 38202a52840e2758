package io.antiphon.cli.code.node;

import io.antiphon.cli.code.CodeSummary;
import io.antiphon.cli.code.ExternalProgram;
import io.antiphon.cli.code.HostCommand;
import io.antiphon.cli.code.HostedCode;
import io.antiphon.cli.code.LambdaCode;
import io.antiphon.cli.code.SkillSourceFiles;
import io.antiphon.cli.folder.CommandException;
import io.antiphon.cli.folder.InstallationFolder;
import io.antiphon.skillpackage.findings.Finding;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;

/** The Node code of a skill, which {@code antiphon-node} knows how to find and to serve. */
public final class NodeCode implements LambdaCode {
    static final String REMEDY = "Install Node.js 20 or newer, with npm, from https://nodejs.org.";

    private final HostedCode description;

    private NodeCode(HostedCode description) {
        this.description = description;
    }

    public static Optional<LambdaCode> find(SkillSourceFiles files) throws IOException {
        if (!files.anyMentionsAHandler(".js", ".mjs", ".cjs", ".ts", ".mts", ".cts")) {
            return Optional.empty();
        }
        return HostedCode.describe(
                        "Node", new ExternalProgram("node", REMEDY), List.of(script("antiphon-node.js")), files)
                .map(NodeCode::new);
    }

    /** The command that serves a module whose default export answers HTTP requests. */
    public static HostCommand devBackend(Path module) {
        return new HostCommand(
                List.of(
                        "node",
                        script("dev-backend.js"),
                        module.toAbsolutePath().toString()),
                Map.of());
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
    public boolean generatesModels() {
        return description.json().path("modelsInCode").asBoolean(false);
    }

    /** The code runs where it is, and finds what has been installed for it through {@code NODE_PATH}. */
    @Override
    public HostCommand prepare(Path workFolder, Consumer<String> progress) throws IOException {
        new NpmInstaller(description.json().path("install"), workFolder, progress).run();
        String nodePath = Stream.concat(
                        Stream.of(workFolder.resolve("node_modules").toString()),
                        Stream.ofNullable(System.getenv("NODE_PATH")))
                .collect(Collectors.joining(File.pathSeparator));
        return new HostCommand(
                List.of(
                        "node",
                        script("antiphon-node.js"),
                        description.files().root().toString()),
                Map.of("NODE_PATH", nodePath));
    }

    @Override
    public Map<String, String> generateModels(HostCommand host) throws IOException {
        List<String> arguments = Stream.concat(host.arguments().stream().skip(1), Stream.of("--print-models"))
                .toList();
        ExternalProgram.Result result = new ExternalProgram(
                        "node",
                        REMEDY,
                        host.with("ANTIPHON_STORAGE", "platform").environment())
                .run(description.folder(), arguments, unused -> {});
        if (!result.succeeded()) {
            throw new CommandException("The code that makes the interaction model failed:\n" + result.lastLines(10));
        }
        return JsonMapper.shared()
                .readTree(result.lastLines(1))
                .propertyStream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, file -> file.getValue().asString()));
    }

    private static String script(String name) {
        return InstallationFolder.file("node/bin/" + name).toString();
    }
}

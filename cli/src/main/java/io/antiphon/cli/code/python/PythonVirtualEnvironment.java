package io.antiphon.cli.code.python;

import io.antiphon.cli.code.ExternalProgram;
import io.antiphon.cli.code.InstallMarker;
import io.antiphon.cli.folder.CommandException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Creates a skill's virtual environment in its build folder, and installs the skill's packages with pip. */
record PythonVirtualEnvironment(PythonRequirements requirements, Path buildFolder, Consumer<String> progress) {
    private static final String REMEDY =
            "Install Python 3.8 or newer with its venv module (on Debian and Ubuntu, the package python3-venv).";

    /** Python 3.13 removed the cgi module, which the boto3 version in Amazon's template imports. */
    private static final String CGI_MODULE = "legacy-cgi; python_version >= '3.13'";

    private static final List<String> PIP_INSTALL = List.of(
            "-m", "pip", "install", "--quiet", "--no-input", "--disable-pip-version-check", "--retries=1", CGI_MODULE);

    private static final String FLASK_ASK = "flask-ask";
    private static final List<String> FLASK_ASK_NEEDS = List.of(
            "Flask==1.1.4", "Werkzeug==0.16.1", "MarkupSafe==2.0.1", "aniso8601==1.2.0", "pyOpenSSL", "PyYAML", "six");

    static ExternalProgram installedPython() {
        return new ExternalProgram(Objects.toString(System.getenv("ANTIPHON_PYTHON"), "python3"), REMEDY);
    }

    /** Returns the path of a Python interpreter that has the skill's packages. */
    String interpreter(Path skill) throws IOException {
        if (requirements.isEmpty()) {
            return installedPython().program();
        }
        Path python = buildFolder.resolve("venv/bin/python");
        var record = new InstallMarker(
                buildFolder, installedPython().program() + requirements.text() + requirements.imported());
        if (record.isUpToDate() && Files.isExecutable(python)) {
            return python.toString();
        }
        record.clear();
        try {
            create(new ExternalProgram(python.toString(), REMEDY));
            record.save();
            return python.toString();
        } catch (CommandException failure) {
            String other = alreadyInstalled(skill).orElseThrow(() -> failure);
            progress.accept(
                    "The packages could not be installed, so the skill runs on %s, which has them.".formatted(other));
            return other;
        }
    }

    private void create(ExternalProgram python) throws IOException {
        progress.accept("Installing with pip: %s.".formatted(String.join(", ", requirements.names())));
        ExternalProgram.Result venv =
                installedPython().run(buildFolder, List.of("-m", "venv", "--clear", "venv"), progress);
        if (!venv.succeeded()) {
            throw new CommandException(
                    "Python could not create a virtual environment. %s\n%s".formatted(REMEDY, venv.lastLines(3)));
        }
        ExternalProgram.Result result =
                requirements.names().contains(FLASK_ASK) ? installFlaskAsk(python) : installListed(python);
        if (!result.succeeded()) {
            throw new CommandException(
                    "pip could not install the skill's packages. Check requirements.txt and your network connection.\n"
                            + result.lastLines(5));
        }
    }

    private ExternalProgram.Result installListed(ExternalProgram python) throws IOException {
        ExternalProgram.Result result = install(python, requirements.pipArguments());
        if (result.succeeded() || requirements.names().isEmpty()) {
            return result;
        }
        progress.accept("The versions in requirements.txt cannot be installed, so pip tries the newest versions. "
                + result.lastLines(1));
        return install(python, requirements.names());
    }

    private ExternalProgram.Result installFlaskAsk(ExternalProgram python) throws IOException {
        progress.accept(
                "Flask-Ask cannot be installed with the dependency versions that it asks for, so compatible versions are used.");
        Stream<String> others = requirements.names().stream().filter(name -> !name.equals(FLASK_ASK));
        ExternalProgram.Result result =
                install(python, Stream.concat(FLASK_ASK_NEEDS.stream(), others).toList());
        return result.succeeded() ? install(python, List.of("--no-deps", FLASK_ASK + "==0.9.7")) : result;
    }

    private ExternalProgram.Result install(ExternalProgram python, List<String> packages) throws IOException {
        return python.run(
                buildFolder,
                Stream.concat(PIP_INSTALL.stream(), packages.stream()).toList(),
                progress);
    }

    /**
     * Finds an interpreter that already has the packages: the author's virtual environment or the system's Python. This
     * is the fallback when there is no network.
     */
    private Optional<String> alreadyInstalled(Path skill) throws IOException {
        List<String> candidates = Stream.concat(
                        Stream.of(".venv", "venv")
                                .map(name -> skill.resolve(name + "/bin/python"))
                                .filter(Files::isExecutable)
                                .map(Path::toString),
                        Stream.of(installedPython().program()))
                .toList();
        List<String> check = Stream.concat(
                        Stream.of(
                                "-I",
                                "-B",
                                "-c",
                                "import sys, importlib.metadata as m; [*map(m.version, sys.argv[1:])]"),
                        requirements.names().stream())
                .toList();
        for (String python : candidates) {
            if (new ExternalProgram(python, REMEDY)
                    .run(buildFolder, check, progress)
                    .succeeded()) {
                return Optional.of(python);
            }
        }
        return Optional.empty();
    }
}

package io.antiphon.cli.code.java;

import io.antiphon.cli.code.CodeSummary;
import io.antiphon.cli.code.HostCommandLine;
import io.antiphon.cli.code.LambdaCode;
import io.antiphon.cli.code.SkillSourceFiles;
import io.antiphon.cli.folder.CommandException;
import io.antiphon.cli.folder.InstallationFolder;
import io.antiphon.skillpackage.findings.Finding;
import io.antiphon.skillpackage.findings.Severity;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The code of a skill that is a Java Lambda function. The antiphon-java-lambda host runs it. */
public final class JavaLambdaCode implements LambdaCode {

    private final SkillSourceFiles files;
    private final JavaHandlerFinder code;
    private final ClassDeclaration handler;
    private final JavaProjectLayout project;

    private JavaLambdaCode(SkillSourceFiles files, JavaHandlerFinder code, ClassDeclaration handler) {
        this.files = files;
        this.code = code;
        this.handler = handler;
        this.project = JavaProjectLayout.around(handler, files.root());
    }

    /**
     * Also finds a skill that has only Amazon's servlet, so that {@link #problems} can tell the author what is missing.
     */
    public static Optional<LambdaCode> find(SkillSourceFiles files) {
        var code = new JavaHandlerFinder(files);
        return code.configured()
                .or(() -> code.handlers().stream().findFirst())
                .or(() -> code.servlets().stream().findFirst())
                .map(handler -> new JavaLambdaCode(files, code, handler));
    }

    @Override
    public CodeSummary summary() {
        return new CodeSummary("Java", framework(), files.relative(handler.file()), handler.name());
    }

    @Override
    public List<Path> sources() {
        return code.sources().stream()
                .filter(file -> file.startsWith(project.reactor()))
                .toList();
    }

    @Override
    public List<Finding> problems() {
        var problems = new ArrayList<Finding>();
        blockingProblem().ifPresent(problems::add);
        List<String> handlers =
                code.handlers().stream().map(ClassDeclaration::name).toList();
        if (code.configured().isEmpty() && handlers.size() > 1) {
            problems.add(
                    warning(
                            handler.file(),
                            "There are several Lambda handlers (%s), and the first is used."
                                    .formatted(String.join(", ", handlers)),
                            "To use another handler, name it in ask-resources.json, as profiles.default.skillInfrastructure.userConfig.handler."));
        }
        if (!handler.isKotlin() && !project.gradleFiles().isEmpty()) {
            problems.add(warning(
                    project.gradleFiles().getFirst(),
                    "Gradle is not run. The code is compiled with Maven and the libraries that this file lists.",
                    "If the build needs more than that, add a pom.xml."));
        }
        return problems;
    }

    @Override
    public HostCommandLine prepare(Path buildFolder, Consumer<String> progress) throws IOException {
        Optional<Finding> obstacle = blockingProblem();
        if (obstacle.isPresent()) {
            throw new CommandException(
                    obstacle.get().message() + " " + obstacle.get().remedy());
        }
        List<String> classPath = new CachedMavenBuild(project, handler, code).classPath(buildFolder, progress);
        var environment = new HashMap<>(MavenRunner.JDK);
        environment.put("LAMBDA_TASK_ROOT", classPath.getFirst());
        return new HostCommandLine(
                List.of(
                        InstallationFolder.file("bin/antiphon-java-lambda").toString(),
                        String.join(File.pathSeparator, classPath),
                        "--handler",
                        handler.name()),
                environment);
    }

    /** Returns the problem that prevents the code from being built and started, if there is one. */
    private Optional<Finding> blockingProblem() {
        if (code.handlers().isEmpty() && code.servlets().contains(handler)) {
            return Optional.of(warning(
                    handler.file(),
                    handler.simpleName()
                            + " serves the skill with Amazon's servlet, which accepts only Amazon's signature, and the project has no Lambda handler.",
                    "Add a class that extends %s, or change the servlet as docs/skills/ask-java-skills.md shows."
                            .formatted(
                                    code.uses("com.amazon.speech.")
                                            ? "SpeechletRequestStreamHandler"
                                            : "SkillStreamHandler")));
        }
        if (handler.isKotlin() && !project.hasPom()) {
            return Optional.of(
                    warning(
                            handler.file(),
                            "The skill is written in Kotlin and has no pom.xml, so Antiphon cannot build it.",
                            "Add a pom.xml with kotlin-maven-plugin, or build the jar yourself and serve it with antiphon-java-lambda as docs/skills/ask-java-skills.md shows."));
        }
        return Optional.empty();
    }

    private @Nullable String framework() {
        if (code.uses("com.amazon.ask.")) {
            return "ASK SDK";
        }
        return code.uses("com.amazon.speech.") ? "Alexa Skills Kit SDK 1" : null;
    }

    private Finding warning(Path file, String message, String remedy) {
        return new Finding(Severity.WARNING, files.relative(file), 0, message, remedy);
    }
}

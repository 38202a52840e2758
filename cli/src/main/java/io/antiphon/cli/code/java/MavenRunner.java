package io.antiphon.cli.code.java;

import io.antiphon.cli.code.ExternalProgram;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Runs the user's Maven with the JDK that runs this command.
 *
 * @param module the module to build, relative to the folder; empty for the folder's own project
 */
record MavenRunner(Path folder, Path module) {

    static final Map<String, String> JDK = Map.of("JAVA_HOME", System.getProperty("java.home"));

    /** The file within a module to which Maven writes the class path of the module's libraries. */
    static final String LIBRARIES = "target/antiphon-libraries.txt";

    private static final ExternalProgram MVN = new ExternalProgram(
            "mvn",
            "Install Maven 3.6.3 or newer from https://maven.apache.org/install.html, and put it on the PATH.",
            JDK);

    /**
     * Compiles the module. It skips tests and packaging, because their old plug-ins are the most likely to fail on a
     * new JDK.
     */
    ExternalProgram.Result compile(Consumer<String> progress) throws IOException {
        var arguments = new ArrayList<>(List.of(
                "--batch-mode",
                "--no-transfer-progress",
                "--no-snapshot-updates",
                // Since JDK 23, annotation processors such as Lombok run only if they are enabled explicitly.
                "-Dmaven.compiler.proc=full",
                "-Dmdep.outputFile=" + LIBRARIES,
                "compile",
                "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath"));
        if (!module.toString().isEmpty()) {
            arguments.addAll(List.of("--also-make", "--projects", module.toString()));
        }
        return MVN.run(folder, arguments, progress);
    }
}

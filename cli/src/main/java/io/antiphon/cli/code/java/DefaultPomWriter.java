package io.antiphon.cli.code.java;

import io.antiphon.cli.code.SkillSourceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes a pom.xml for a project that has none. The dependencies come from the project's Gradle file, or default to
 * Amazon's SDK.
 */
final class DefaultPomWriter {

    static final String ASK_SDK_VERSION = "2.86.0";
    static final String SPEECHLET_SDK_VERSION = "1.8.1";

    private static final String ASK_SDK = "com.amazon.alexa:ask-sdk:" + ASK_SDK_VERSION;
    private static final String SPEECHLET_SDK = "com.amazon.alexa:alexa-skills-kit:" + SPEECHLET_SDK_VERSION;
    private static final String LAMBDA = "com.amazonaws:aws-lambda-java-core:1.4.0";

    /**
     * Matches 'group:name:version' and group: 'group', name: 'name', version: 'version', after the quotes are removed.
     */
    private static final Pattern GRADLE_DEPENDENCY = Pattern.compile(
            "(?m)(?:^|\\{)\\s*(?:api|compile|compileOnly|implementation|runtime|runtimeOnly)[ (]+(?:group *[:=] *)?"
                    + "([\\w.-]+)(?::|, *name *[:=] *)([\\w.-]+)(?::|, *version *[:=] *)([\\w.+${}-]+)");

    private DefaultPomWriter() {}

    static void write(Path file, List<Path> gradleFiles, JavaHandlerFinder code) throws IOException {
        Files.writeString(file, """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>skill</groupId>
                  <artifactId>skill</artifactId>
                  <version>1</version>
                  <properties>
                    <maven.compiler.release>%d</maven.compiler.release>
                  </properties>
                </project>
                """.formatted(Runtime.version().feature()));
        PomFile pom = PomFile.read(file).orElseThrow();
        List<String> dependencies = dependenciesIn(gradleFiles);
        if (dependencies.isEmpty()) {
            dependencies = List.of(code.uses("com.amazon.speech.") ? SPEECHLET_SDK : ASK_SDK, LAMBDA);
        }
        dependencies.forEach(pom::addDependency);
        pom.write();
    }

    private static List<String> dependenciesIn(List<Path> gradleFiles) {
        String script = String.join(
                        "\n",
                        gradleFiles.stream().map(SkillSourceFiles::readText).toList())
                .replaceAll("['\"]", "");
        return GRADLE_DEPENDENCY
                .matcher(script)
                .results()
                .map(found -> found.group(1) + ":" + found.group(2) + ":" + version(found, script))
                .distinct()
                .toList();
    }

    private static String version(MatchResult dependency, String script) {
        String version = dependency.group(3).replaceAll("[${}]", "");
        Matcher variable = Pattern.compile("\\b" + Pattern.quote(version) + " *= *(\\d[\\w.+-]*)")
                .matcher(script);
        version = variable.find() ? variable.group(1) : version;
        if (!version.endsWith("+")) {
            return version;
        }
        String start = version.replaceFirst("\\.?\\+$", "");
        return start.isEmpty() ? "RELEASE" : "[%s,%s.999999)".formatted(start, start);
    }
}

package io.antiphon.cli.code.python;

import io.antiphon.cli.code.SkillSourceFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The packages that a Python skill needs.
 *
 * @param file the skill's requirements.txt, if it has one
 * @param imported the well-known packages that the code imports. Lambda provides some of them, so the file may not
 *     list them
 */
record PythonRequirements(@Nullable Path file, List<String> imported) {
    private static final Pattern NAME = Pattern.compile("\\s*([A-Za-z0-9][\\w.-]*)\\s*([<>=!~;\\[#].*)?");

    String text() {
        return file == null ? "" : SkillSourceFiles.readText(file);
    }

    boolean isEmpty() {
        return text().isBlank() && imported.isEmpty();
    }

    /** Returns the arguments for pip, with the versions that the file asks for. */
    List<String> pipArguments() {
        Stream<String> listed = file == null ? Stream.empty() : Stream.of("-r", file.toString());
        List<String> names = listedNames().toList();
        return Stream.concat(listed, imported.stream().filter(name -> !names.contains(normalised(name))))
                .toList();
    }

    /** Returns the package names without versions. */
    List<String> names() {
        return Stream.concat(listedNames(), imported.stream().map(PythonRequirements::normalised))
                .distinct()
                .toList();
    }

    private Stream<String> listedNames() {
        return text().lines().map(NAME::matcher).filter(Matcher::matches).map(line -> normalised(line.group(1)));
    }

    private static String normalised(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_.]+", "-");
    }
}

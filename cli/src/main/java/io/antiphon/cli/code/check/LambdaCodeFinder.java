package io.antiphon.cli.code.check;

import static java.util.Comparator.comparing;

import io.antiphon.cli.code.LambdaCode;
import io.antiphon.cli.code.SkillSourceFiles;
import io.antiphon.cli.code.java.JavaLambdaCode;
import io.antiphon.cli.code.node.NodeCode;
import io.antiphon.cli.code.python.PythonCode;
import io.antiphon.cli.folder.CommandException;
import io.antiphon.skillpackage.findings.Finding;
import io.antiphon.skillpackage.findings.Severity;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the Node, Python or Java Lambda code in a skill's folder. */
final class LambdaCodeFinder {
    private static final List<Finder> FINDERS = List.of(NodeCode::find, PythonCode::find, JavaLambdaCode::find);

    private static final Map<String, String> OTHER_LANGUAGES =
            Map.of(".go", "Go", ".cs", "C#", ".rb", "Ruby", ".php", "PHP");
    private static final String RUN_IT_YOURSELF =
            "Run the code as a web service, and pass its address to antiphon deploy --endpoint URL.";

    private interface Finder {
        Optional<LambdaCode> find(SkillSourceFiles files) throws IOException;
    }

    private LambdaCodeFinder() {}

    /**
     * Prefers code that uses a skill framework, because projects often have scripts in other languages beside the
     * skill.
     */
    static Optional<LambdaCode> find(SkillSourceFiles files) throws IOException {
        var found = new ArrayList<LambdaCode>();
        var failures = new ArrayList<CommandException>();
        for (Finder finder : FINDERS) {
            try {
                finder.find(files).ifPresent(found::add);
            } catch (CommandException e) {
                failures.add(e);
            }
        }
        if (found.isEmpty() && !failures.isEmpty()) {
            throw failures.getFirst();
        }
        return found.stream().min(comparing(code -> code.summary().framework() == null));
    }

    /** Returns a warning if the folder has source files but no handler that Antiphon can run. */
    static Optional<Finding> unsupportedCodeWarning(SkillSourceFiles files) {
        Optional<Finding> otherLanguage = OTHER_LANGUAGES.entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .flatMap(language -> files.withSuffix(language.getKey()).stream()
                        .map(file -> warning(
                                files,
                                file,
                                "The skill seems to be written in %s. Antiphon starts only Node, Python and Java code."
                                        .formatted(language.getValue()),
                                RUN_IT_YOURSELF)))
                .findFirst();
        return otherLanguage.or(() -> files.withSuffix(".js", ".mjs", ".ts", ".py", ".java", ".kt").stream()
                .findFirst()
                .map(file -> warning(
                        files,
                        file,
                        "The folder has source files, but none of them has a Lambda handler.",
                        "Export a handler, such as \"handler\" in index.js or \"lambda_handler\" in lambda_function.py. Alternatively: "
                                + RUN_IT_YOURSELF)));
    }

    private static Finding warning(SkillSourceFiles files, Path file, String message, String remedy) {
        return new Finding(Severity.WARNING, files.relative(file), 0, message, remedy);
    }
}

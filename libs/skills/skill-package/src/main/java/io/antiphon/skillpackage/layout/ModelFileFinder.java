package io.antiphon.skillpackage.layout;

import static java.util.Comparator.comparingLong;

import io.antiphon.skillpackage.files.PackagePaths;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.source.SourceFile;
import io.antiphon.skillpackage.source.SourceNode;
import java.util.List;
import java.util.function.Predicate;

/** Finds interaction models by what they hold, in a package that follows none of the usual layouts. */
record ModelFileFinder(SkillFiles files, List<String> jsonFiles) {

    /** Those in Alexa's or Jovo's present formats, the least deep first. */
    List<String> models() {
        return matching(root -> root.has("interactionModel")
                || root.has("languageModel")
                || (root.has("invocation") && root.has("intents"))
                || firstIntent(root).has("samples"));
    }

    /** Those in the format from before 2018, the least deep first. */
    List<String> intentSchemas() {
        return matching(ModelFileFinder::isIntentSchema);
    }

    static boolean isIntentSchema(SourceNode root) {
        return firstIntent(root).has("intent");
    }

    private static SourceNode firstIntent(SourceNode root) {
        SourceNode intents = root.get("intents");
        return intents.isList() ? intents.items().stream().findFirst().orElse(intents) : root.get("");
    }

    /** Faults are left for the reading proper to report. */
    private List<String> matching(Predicate<SourceNode> test) {
        return jsonFiles.stream()
                .filter(path -> SourceFile.read(files, path, new FindingCollector())
                        .filter(test)
                        .isPresent())
                .sorted(comparingLong(PackagePaths::depth))
                .toList();
    }
}

package io.antiphon.skillpackage.layout;

import static java.util.Comparator.comparingLong;

import io.antiphon.skillpackage.files.PackagePaths;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.source.SourceFile;
import io.antiphon.skillpackage.source.SourceNode;
import java.util.List;
import java.util.function.Predicate;

/** Finds interaction model files by their content, in a package that follows none of the usual layouts. */
record ModelFileFinder(SkillFiles files, List<String> jsonFiles) {

    /** Returns the models in Alexa's or Jovo's current formats, with the least deeply nested file first. */
    List<String> models() {
        return matching(root -> root.has("interactionModel")
                || root.has("languageModel")
                || (root.has("invocation") && root.has("intents"))
                || firstIntent(root).has("samples"));
    }

    /** Returns the models in the format from before 2018, with the least deeply nested file first. */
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

    /** Ignores errors in the files. They are reported later, when the model is read. */
    private List<String> matching(Predicate<SourceNode> test) {
        return jsonFiles.stream()
                .filter(path -> SourceFile.read(files, path, new FindingCollector())
                        .filter(test)
                        .isPresent())
                .sorted(comparingLong(PackagePaths::depth))
                .toList();
    }
}

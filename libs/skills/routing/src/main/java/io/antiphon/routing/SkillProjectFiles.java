package io.antiphon.routing;

import io.antiphon.locales.Locales;
import io.antiphon.messages.tasks.TaskId;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.manifest.SkillManifest;
import io.antiphon.skillpackage.source.SourceFile;
import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.skillpackage.source.UnicodeDecoder;
import io.antiphon.taskdefinitions.SkillTaskReader;
import io.antiphon.taskdefinitions.TaskDefinition;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds and parses a project's files other than the interaction models: the script, configuration, views, tasks and
 * event schemas.
 */
final class SkillProjectFiles {

    private static final String EXTENSION = "\\.(?:ya?ml|json)";

    private final SkillFiles files;
    private final String folder;
    private final FindingCollector findings;
    private boolean unread;

    SkillProjectFiles(SkillFiles files, String folder, FindingCollector findings) {
        this.files = files;
        this.folder = folder;
        this.findings = findings;
    }

    /** Returns whether a view file could not be parsed. */
    boolean hasUnparsedViews() {
        return unread;
    }

    Optional<SourceNode> script() {
        return readFirst("(?:skill-package/)?skill\\.ya?ml");
    }

    Stream<SourceNode> configuration(String stage) {
        return Stream.of("config", "config\\." + Pattern.quote(stage), "config\\.local")
                .flatMap(name -> readFirst(name + EXTENSION).stream());
    }

    /** Amazon's tools store these settings either in a separate file or in the manifest. */
    Optional<SourceNode> accountLinking() {
        return readFirst("(?:skill-package/)?accountLinking\\.json")
                .map(root -> root.has("accountLinkingRequest") ? root.get("accountLinkingRequest") : root)
                .or(() -> readFirst("(?:skill-package/)?skill\\.json")
                        .map(root -> SkillManifest.unwrap(root).get("accountLinking"))
                        .filter(SourceNode::isPresent));
    }

    /**
     * Passes each view file to the consumer. The locale comes from the file's name, or from the name of its folder.
     *
     * @param includeJovoFolders whether to also read Jovo's i18n folders. In a remote skill those files belong to the skill's
     *     own code
     */
    void forEachViewFile(boolean includeJovoFolders, BiConsumer<Locale, SourceNode> each) {
        Pattern pattern = pattern(
                "(?:replies" + (includeJovoFolders ? "|i18n|src/i18n" : "") + ")/([^/.]+)(?:[/.][^/]+)?" + EXTENSION);
        files.paths().stream().map(pattern::matcher).filter(Matcher::matches).forEach(file -> {
            Optional<Locale> locale = locale(file.group(1));
            if (locale.isEmpty()) {
                findings.warn(
                        file.group(),
                        1,
                        "The file is not named for a locale, and is ignored.",
                        "Name it like en-US.yaml, en.yaml or default.yaml.");
            }
            locale.ifPresent(found -> SourceFile.read(files, file.group(), findings)
                    .ifPresentOrElse(root -> each.accept(found, root), () -> unread = true));
        });
    }

    /** Returns the event schemas, by the event name in each file's name. */
    Map<String, SourceNode> events() {
        var events = new TreeMap<String, SourceNode>();
        readAllIn("notifications").forEach(file -> events.put(file.getKey(), file.getValue()));
        return events;
    }

    Map<TaskId, TaskDefinition> tasks() {
        List<SourceNode> declared = readFirst("(?:skill-package/)?skill\\.json")
                .map(SkillManifest::unwrap)
                .map(manifest -> manifest.get("apis").get("custom").get("tasks").objects())
                .orElse(List.of());
        return SkillTaskReader.read(readAllIn("tasks"), declared);
    }

    /** Returns the documents unparsed. An error in a document is reported when the document is spoken. */
    Map<String, String> audioDocuments() {
        var documents = new TreeMap<String, String>();
        files.paths().stream()
                .map(pattern("(?:skill-package/)?response/prompts/([^/]+)/document\\.json")::matcher)
                .filter(Matcher::matches)
                .forEach(file -> files.content(file.group())
                        .flatMap(bytes -> UnicodeDecoder.decode(file.group(), bytes, new FindingCollector()))
                        .ifPresent(json -> documents.put(file.group(1), json)));
        return documents;
    }

    static Optional<Locale> locale(String name) {
        return name.equalsIgnoreCase("default") ? Optional.of(Locale.ROOT) : Locales.parse(name);
    }

    /** Returns each file in the subfolder with its name, without the extension. */
    private List<Map.Entry<String, SourceNode>> readAllIn(String subfolder) {
        return files.paths().stream()
                .map(pattern("(?:skill-package/)?" + subfolder + "/([^/]+)" + EXTENSION)::matcher)
                .filter(Matcher::matches)
                .flatMap(file ->
                        SourceFile.read(files, file.group(), findings)
                                .map(root -> Map.entry(file.group(1), root))
                                .stream())
                .toList();
    }

    private Optional<SourceNode> readFirst(String regex) {
        return files.paths().stream()
                .filter(pattern(regex).asMatchPredicate())
                .findFirst()
                .flatMap(path -> SourceFile.read(files, path, findings));
    }

    private Pattern pattern(String regex) {
        return Pattern.compile(Pattern.quote(folder.isEmpty() ? "" : folder + "/") + regex, Pattern.CASE_INSENSITIVE);
    }
}

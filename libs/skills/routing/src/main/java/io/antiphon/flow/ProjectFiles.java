package io.antiphon.flow;

import io.antiphon.skillpackage.Findings;
import io.antiphon.skillpackage.JsonFile;
import io.antiphon.locales.Locales;
import io.antiphon.skillpackage.Manifest;
import io.antiphon.skillpackage.Node;
import io.antiphon.skillpackage.SkillFiles;
import io.antiphon.skillpackage.TextDecoding;
import io.antiphon.tasking.TaskDefinition;
import io.antiphon.tasking.TaskFiles;
import io.antiphon.messages.tasks.TaskId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files of a project beside its Alexa package: its script, its configuration and its views. */
final class ProjectFiles {

    private static final String EXTENSION = "\\.(?:ya?ml|json)";

    private final SkillFiles files;
    private final String folder;
    private final Findings findings;
    private boolean unread;

    ProjectFiles(SkillFiles files, String folder, Findings findings) {
        this.files = files;
        this.folder = folder;
        this.findings = findings;
    }

    /** Whether a file of views could not be parsed. */
    boolean hasUnread() {
        return unread;
    }

    Optional<Node> script() {
        return first("(?:skill-package/)?skill\\.ya?ml");
    }

    Stream<Node> configuration(String stage) {
        return Stream.of("config", "config\\." + Pattern.quote(stage), "config\\.local")
                .flatMap(name -> first(name + EXTENSION).stream());
    }

    /** Amazon's tools have kept the settings in a file of their own, and in the manifest. */
    Optional<Node> accountLinking() {
        return first("(?:skill-package/)?accountLinking\\.json")
                .map(root -> root.has("accountLinkingRequest") ? root.get("accountLinkingRequest") : root)
                .or(() -> first("(?:skill-package/)?skill\\.json")
                        .map(root -> Manifest.within(root).get("accountLinking"))
                        .filter(Node::isPresent));
    }

    /**
     * Hands over each file of views. The file's name is its locale, or else that of the folder that it is in.
     *
     * @param jovos whether to look where Jovo has them too. Beside a remote skill's code they are none of our business
     */
    void views(boolean jovos, BiConsumer<Locale, Node> each) {
        Pattern pattern =
                pattern("(?:replies" + (jovos ? "|i18n|src/i18n" : "") + ")/([^/.]+)(?:[/.][^/]+)?" + EXTENSION);
        files.paths().stream().map(pattern::matcher).filter(Matcher::matches).forEach(file -> {
            Optional<Locale> locale = locale(file.group(1));
            if (locale.isEmpty()) {
                findings.warn(
                        file.group(),
                        1,
                        "The file is not named for a locale, and is ignored.",
                        "Name it like en-US.yaml, en.yaml or default.yaml.");
            }
            locale.ifPresent(found -> JsonFile.read(files, file.group(), findings)
                    .ifPresentOrElse(root -> each.accept(found, root), () -> unread = true));
        });
    }

    /** By the event that each file is named for. */
    Map<String, Node> events() {
        var events = new TreeMap<String, Node>();
        allIn("notifications").forEach(file -> events.put(file.getKey(), file.getValue()));
        return events;
    }

    Map<TaskId, TaskDefinition> tasks() {
        List<Node> declared = first("(?:skill-package/)?skill\\.json")
                .map(Manifest::within)
                .map(manifest -> manifest.get("apis").get("custom").get("tasks").objects())
                .orElse(List.of());
        return TaskFiles.read(allIn("tasks"), declared);
    }

    /** Their faults are reported when one is spoken. */
    Map<String, String> audioDocuments() {
        var documents = new TreeMap<String, String>();
        files.paths().stream()
                .map(pattern("(?:skill-package/)?response/prompts/([^/]+)/document\\.json")::matcher)
                .filter(Matcher::matches)
                .forEach(file -> files.content(file.group())
                        .flatMap(bytes -> TextDecoding.decode(file.group(), bytes, new Findings()))
                        .ifPresent(json -> documents.put(file.group(1), json)));
        return documents;
    }

    static Optional<Locale> locale(String name) {
        return name.equalsIgnoreCase("default") ? Optional.of(Locale.ROOT) : Locales.parse(name);
    }

    /** Each with its name, less the extension. */
    private List<Map.Entry<String, Node>> allIn(String subfolder) {
        return files.paths().stream()
                .map(pattern("(?:skill-package/)?" + subfolder + "/([^/]+)" + EXTENSION)::matcher)
                .filter(Matcher::matches)
                .flatMap(file ->
                        JsonFile.read(files, file.group(), findings)
                                .map(root -> Map.entry(file.group(1), root))
                                .stream())
                .toList();
    }

    private Optional<Node> first(String regex) {
        return files.paths().stream()
                .filter(pattern(regex).asMatchPredicate())
                .findFirst()
                .flatMap(path -> JsonFile.read(files, path, findings));
    }

    private Pattern pattern(String regex) {
        return Pattern.compile(Pattern.quote(folder.isEmpty() ? "" : folder + "/") + regex, Pattern.CASE_INSENSITIVE);
    }
}

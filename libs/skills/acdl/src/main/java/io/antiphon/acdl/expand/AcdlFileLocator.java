package io.antiphon.acdl.expand;

import io.antiphon.skillpackage.files.SkillFiles;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Where the dialogs, documents and libraries are among a package's files. */
public final class AcdlFileLocator {

    private static final Pattern LIBRARY = Pattern.compile("(?s)((?:.*/)?node_modules/(?:@[^/]+/)?[^/]+/)(.+)");
    private static final Pattern DOCUMENT =
            Pattern.compile("(?:.*/)?responses?/(prompts|displays?)/([^/]+?)(?:/document)?\\.json");
    private static final Pattern EXCLUDED_FOLDER = Pattern.compile("(?s)(?:.*/)?(?:build|examples?|tests?)/.*");

    private final SkillFiles files;
    private final String project;

    /** @param folder the project's, or empty */
    public AcdlFileLocator(SkillFiles files, String folder) {
        this.files = files;
        this.project = folder.isEmpty() ? "" : folder + "/";
    }

    /** A prompt or a display that has a name in ACDL. */
    public record Document(boolean spoken, String name, String path) {}

    /** The folder of the library that a file is in, with its slash. */
    public static Optional<String> libraryFolder(String path) {
        return Optional.of(LIBRARY.matcher(path)).filter(Matcher::matches).map(match -> match.group(1));
    }

    public SkillFiles all() {
        return files;
    }

    /** Amazon's tools keep them in conversations/, and Jovo in resources/alexa/conversations/. */
    public List<String> sources() {
        return projectFiles()
                .filter(path -> path.substring(project.length())
                        .matches("(?is)(skill-package/|resources/alexa/)?conversations/.+\\.acdl"))
                .toList();
    }

    /** Those in the project that are in no folder for them. */
    public List<String> misplacedSources() {
        Set<String> sources = Set.copyOf(sources());
        return projectFiles()
                .filter(path -> path.endsWith(".acdl")
                        && !sources.contains(path)
                        && !EXCLUDED_FOLDER
                                .matcher(path.substring(project.length()))
                                .matches())
                .toList();
    }

    public List<String> librarySources() {
        return files.paths().stream()
                .filter(path -> path.endsWith(".acdl") && isLibraryContent(path))
                .toList();
    }

    /** The project's own first. */
    public List<Document> documents(Set<String> libraries) {
        return Stream.concat(
                        projectFiles()
                                .filter(path ->
                                        !path.substring(project.length()).startsWith("build/")),
                        files.paths().stream()
                                .filter(path -> libraryFolder(path)
                                                .filter(libraries::contains)
                                                .isPresent()
                                        && isLibraryContent(path)))
                .map(DOCUMENT::matcher)
                .filter(Matcher::matches)
                .map(match -> new Document(match.group(1).equals("prompts"), match.group(2), match.group()))
                .toList();
    }

    /** Looks from the file that names it, then from the skill package and from the project. */
    Optional<String> findDocument(String source, String path) {
        String root = libraryFolder(source).orElse(project);
        return Stream.of(source.substring(0, source.lastIndexOf('/') + 1), root + "skill-package/", root)
                .flatMap(folder -> SkillFiles.resolve("", folder + path.replaceFirst("^/+", "")).stream())
                .flatMap(found -> Stream.of(found, found + "/document.json", found + ".json"))
                .filter(found -> found.endsWith(".json") && files.paths().contains(found))
                .findFirst();
    }

    private Stream<String> projectFiles() {
        return files.paths().stream()
                .filter(path -> path.startsWith(project) && libraryFolder(path).isEmpty());
    }

    /** A library that comes from git has its example skills in it. */
    private static boolean isLibraryContent(String path) {
        Matcher match = LIBRARY.matcher(path);
        return match.matches() && !EXCLUDED_FOLDER.matcher(match.group(2)).matches();
    }
}

package io.antiphon.acdl.expand;

import io.antiphon.skillpackage.files.SkillFiles;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the ACDL sources, the prompt and display documents, and the libraries among a package's files. */
public final class AcdlFileLocator {

    private static final Pattern LIBRARY = Pattern.compile("(?s)((?:.*/)?node_modules/(?:@[^/]+/)?[^/]+/)(.+)");
    private static final Pattern DOCUMENT =
            Pattern.compile("(?:.*/)?responses?/(prompts|displays?)/([^/]+?)(?:/document)?\\.json");
    private static final Pattern EXCLUDED_FOLDER = Pattern.compile("(?s)(?:.*/)?(?:build|examples?|tests?)/.*");

    private final SkillFiles files;
    private final String project;

    /**
     * Creates a locator for one project.
     *
     * @param folder the project's folder, or an empty string if the project is at the root
     */
    public AcdlFileLocator(SkillFiles files, String folder) {
        this.files = files;
        this.project = folder.isEmpty() ? "" : folder + "/";
    }

    /** A prompt or display document that ACDL can import by name. */
    public record Document(boolean spoken, String name, String path) {}

    /** Returns the folder of the library that contains the file, with a trailing slash. */
    public static Optional<String> libraryFolder(String path) {
        Matcher match = LIBRARY.matcher(path);
        return match.matches() ? Optional.of(match.group(1)) : Optional.empty();
    }

    public SkillFiles all() {
        return files;
    }

    /**
     * Returns the project's ACDL files. Amazon's tools keep them in {@code conversations/}, and Jovo keeps them in
     * {@code resources/alexa/conversations/}.
     */
    public List<String> sources() {
        return projectFiles()
                .filter(path -> path.substring(project.length())
                        .matches("(?is)(skill-package/|resources/alexa/)?conversations/.+\\.acdl"))
                .toList();
    }

    /** Returns the project's ACDL files that are outside the folders for dialogs. */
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

    /** Returns the documents of the project, followed by those of the given libraries. */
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

    /**
     * Resolves a document's path against the folder of the source file, then the skill package, and then the project.
     */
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

    /**
     * Excludes a library's examples, tests and build output. A library that is installed from Git includes its example
     * skills.
     */
    private static boolean isLibraryContent(String path) {
        Matcher match = LIBRARY.matcher(path);
        return match.matches() && !EXCLUDED_FOLDER.matcher(match.group(2)).matches();
    }
}

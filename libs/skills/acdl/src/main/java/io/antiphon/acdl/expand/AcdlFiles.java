package io.antiphon.acdl.expand;

import io.antiphon.skillpackage.SkillFiles;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Where the dialogs, documents and libraries are among a package's files. */
public final class AcdlFiles {

    private static final Pattern LIBRARY = Pattern.compile("(?s)((?:.*/)?node_modules/(?:@[^/]+/)?[^/]+/)(.+)");
    private static final Pattern DOCUMENT =
            Pattern.compile("(?:.*/)?responses?/(prompts|displays?)/([^/]+?)(?:/document)?\\.json");
    private static final Pattern NO_SOURCE = Pattern.compile("(?s)(?:.*/)?(?:build|examples?|tests?)/.*");

    private final SkillFiles files;
    private final String project;

    /** @param folder the project's, or empty */
    public AcdlFiles(SkillFiles files, String folder) {
        this.files = files;
        this.project = folder.isEmpty() ? "" : folder + "/";
    }

    /** A prompt or a display that has a name in ACDL. */
    public record Document(boolean spoken, String name, String path) {}

    /** The folder of the library that a file is in, with its slash. */
    public static Optional<String> library(String path) {
        return Optional.of(LIBRARY.matcher(path)).filter(Matcher::matches).map(match -> match.group(1));
    }

    public SkillFiles all() {
        return files;
    }

    /** Amazon's tools keep them in conversations/, and Jovo in resources/alexa/conversations/. */
    public List<String> sources() {
        return own().filter(path -> path.substring(project.length())
                        .matches("(?is)(skill-package/|resources/alexa/)?conversations/.+\\.acdl"))
                .toList();
    }

    /** Those in the project that are in no folder for them. */
    public List<String> strays() {
        Set<String> sources = Set.copyOf(sources());
        return own().filter(path -> path.endsWith(".acdl")
                        && !sources.contains(path)
                        && !NO_SOURCE.matcher(path.substring(project.length())).matches())
                .toList();
    }

    public List<String> librarySources() {
        return files.paths().stream()
                .filter(path -> path.endsWith(".acdl") && isALibrarysOwn(path))
                .toList();
    }

    /** The project's own first. */
    public List<Document> documents(Set<String> libraries) {
        return Stream.concat(
                        own().filter(path -> !path.substring(project.length()).startsWith("build/")),
                        files.paths().stream()
                                .filter(path -> library(path)
                                                .filter(libraries::contains)
                                                .isPresent()
                                        && isALibrarysOwn(path)))
                .map(DOCUMENT::matcher)
                .filter(Matcher::matches)
                .map(match -> new Document(match.group(1).equals("prompts"), match.group(2), match.group()))
                .toList();
    }

    /** Looks from the file that names it, then from the skill package and from the project. */
    Optional<String> document(String source, String path) {
        String root = library(source).orElse(project);
        return Stream.of(source.substring(0, source.lastIndexOf('/') + 1), root + "skill-package/", root)
                .flatMap(folder -> SkillFiles.resolve("", folder + path.replaceFirst("^/+", "")).stream())
                .flatMap(found -> Stream.of(found, found + "/document.json", found + ".json"))
                .filter(found -> found.endsWith(".json") && files.paths().contains(found))
                .findFirst();
    }

    private Stream<String> own() {
        return files.paths().stream()
                .filter(path -> path.startsWith(project) && library(path).isEmpty());
    }

    /** A library that comes from git has its example skills in it. */
    private static boolean isALibrarysOwn(String path) {
        Matcher match = LIBRARY.matcher(path);
        return match.matches() && !NO_SOURCE.matcher(match.group(2)).matches();
    }
}

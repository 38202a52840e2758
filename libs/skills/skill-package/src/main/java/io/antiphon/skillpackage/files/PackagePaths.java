package io.antiphon.skillpackage.files;

import java.util.ArrayDeque;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Operations on relative paths within a package, and the rules for which files a package keeps. The package's root
 * folder is the empty path.
 */
public final class PackagePaths {

    /** The file in which ASK CLI 2 saves a skill's id, relative to the project's folder. */
    public static final String ASK_STATES_FILE = ".ask/ask-states.json";

    /** The file in which ASK CLI 1 saves a skill's id, relative to the project's folder. */
    public static final String ASK_V1_CONFIG_FILE = ".ask/config";

    private static final Pattern ABSOLUTE = Pattern.compile("[/\\\\]|[A-Za-z]:");
    private static final Pattern IN_LIBRARY = Pattern.compile("(?s)((?:.*?/)??)node_modules(/.+)");
    private static final Pattern LIBRARY_FILE =
            Pattern.compile("(?s).*(\\.acdl|/document\\.json)|.*/(prompts|displays?|interactionModels)/.*\\.json");
    private static final Set<String> EXTENSIONS = Set.of("json", "yaml", "yml", "acdl");
    private static final Set<String> FOREIGN_FOLDERS = Set.of("node_modules", "site-packages", "__macosx");
    private static final Set<String> CODE_FOLDERS = Set.of("lambda", "target", "venv", "tests");
    private static final Set<String> BUILD_FILES = Set.of(
            "package.json",
            "package-lock.json",
            "npm-shrinkwrap.json",
            "pnpm-lock.yaml",
            "tsconfig.json",
            "antiphon.yaml");

    private PackagePaths() {}

    /**
     * Returns the path with forward slashes and without dot segments. The result is empty if the path leaves the
     * package.
     */
    static Optional<String> normalize(String path) {
        if (ABSOLUTE.matcher(path).lookingAt()) {
            return Optional.empty();
        }
        var segments = new ArrayDeque<String>();
        for (String segment : path.replace('\\', '/').split("/", -1)) {
            if (segment.equals("..")) {
                if (segments.pollLast() == null) {
                    return Optional.empty();
                }
            } else if (!segment.isEmpty() && !segment.equals(".")) {
                segments.add(segment);
            }
        }
        // Check again, because removing "./" can expose a drive letter.
        return Optional.of(String.join("/", segments))
                .filter(joined -> !ABSOLUTE.matcher(joined).lookingAt());
    }

    public static Optional<String> resolve(String folder, String path) {
        return ABSOLUTE.matcher(path).lookingAt() ? Optional.empty() : normalize(child(folder, path));
    }

    /**
     * Returns whether the path is an ACDL file in an npm package, or one of the documents and slot types that go with
     * it.
     */
    public static boolean isLibraryFile(String path) {
        Matcher library = IN_LIBRARY.matcher(path);
        return library.matches()
                && !isExcluded(library.group(1))
                && !path.contains("/.")
                && LIBRARY_FILE.matcher(library.group(2)).matches();
    }

    /**
     * Returns whether the path is a state file of the ASK CLI. These are the only hidden files that a package keeps. They
     * contain ids and resource names, but no credentials.
     */
    public static boolean isAskStateFile(String path) {
        return Stream.of(ASK_STATES_FILE, ASK_V1_CONFIG_FILE)
                .anyMatch(file -> ("/" + path).endsWith("/" + file)
                        && !isExcluded(path.substring(0, path.length() - file.length())));
    }

    /** Returns whether a package keeps the file. Media files and ACDL libraries have rules of their own. */
    static boolean isKept(String path) {
        return isAskStateFile(path)
                || ((EXTENSIONS.contains(extension(path)) || SpeechAssetPaths.mayBeAssetFile(path))
                        && !BUILD_FILES.contains(name(path).toLowerCase(Locale.ROOT))
                        && !isExcluded(path));
    }

    static boolean mayHoldKeptFiles(String folder) {
        return !isExcluded(name(folder).equals(".ask") ? parent(folder) : folder);
    }

    /**
     * Returns whether a symbolic link at this path could lead to kept files. A link's name does not show whether it
     * points to a folder, so a name without an extension is treated as a folder.
     */
    static boolean isRelevantLink(String path) {
        return isKept(path) || (extension(path).isEmpty() && !isExcluded(path));
    }

    /** Returns whether the path is hidden, or is in a folder for code, tests, dependencies or build output. */
    static boolean isExcluded(String path) {
        // Under skill-package, a folder named "target" is the author's prompt or task, not build output.
        boolean inSkillPackage = false;
        for (String segment : path.toLowerCase(Locale.ROOT).split("/", -1)) {
            if (segment.startsWith(".")
                    || FOREIGN_FOLDERS.contains(segment)
                    || (!inSkillPackage && CODE_FOLDERS.contains(segment))) {
                return true;
            }
            inSkillPackage |= segment.equals("skill-package");
        }
        return false;
    }

    public static String child(String folder, String name) {
        return folder.isEmpty() ? name : folder + "/" + name;
    }

    public static String parent(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    public static String name(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Returns the file extension in lower case, without the dot. */
    public static String extension(String path) {
        String name = name(path);
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    public static long depth(String path) {
        return path.isEmpty() ? 0 : 1 + path.chars().filter(c -> c == '/').count();
    }

    public static boolean isUnder(String path, String folder) {
        return folder.isEmpty() || path.regionMatches(true, 0, folder + "/", 0, folder.length() + 1);
    }
}

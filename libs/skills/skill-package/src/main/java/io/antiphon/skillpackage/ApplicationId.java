package io.antiphon.skillpackage;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The id that Amazon gave a skill, which its code may insist on. The ASK CLI notes it in the project. */
public final class ApplicationId {
    /** Where the present ASK CLI keeps it, within the project's folder. */
    public static final String STATES_FILE = ".ask/ask-states.json";

    private static final String FIRST_CLI_FILE = ".ask/config";
    private static final Pattern FORM = Pattern.compile("amzn1\\.(ask\\.skill|echo-sdk-ams\\.app)\\.[!-~]{1,100}");

    private ApplicationId() {}

    public static boolean isWellFormed(String text) {
        return FORM.matcher(text).matches();
    }

    /** The only hidden files that a package keeps. They hold ids and the names of resources, but no credentials. */
    static boolean isStateFile(String path) {
        return Stream.of(STATES_FILE, FIRST_CLI_FILE)
                .anyMatch(file -> ("/" + path).endsWith("/" + file)
                        && !PackagePaths.isExcluded(path.substring(0, path.length() - file.length())));
    }

    /** A fault in these files is no fault of the skill's, so none is reported. */
    static Optional<String> findInProject(SkillFiles files, String folder) {
        return Stream.of(STATES_FILE, FIRST_CLI_FILE, "ask-resources.json")
                .flatMap(name ->
                        SourceFile.read(files, PackagePaths.child(folder, name), new FindingCollector()).stream())
                .map(root -> root.get("profiles").or(root.get("deploy_settings")))
                .flatMap(profiles ->
                        Stream.concat(Stream.of(profiles.get("default")), profiles.fields().values().stream()))
                .flatMap(profile -> List.of(profile.get("skillId"), profile.get("skill_id")).stream())
                .flatMap(id -> id.text().stream())
                .filter(ApplicationId::isWellFormed)
                .findFirst();
    }
}

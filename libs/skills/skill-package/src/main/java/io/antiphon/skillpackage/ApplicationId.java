package io.antiphon.skillpackage;

import io.antiphon.skillpackage.files.PackagePaths;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.source.SourceFile;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the application id that Amazon gave a skill. The ASK CLI saves this id in the project, and a skill's code may
 * reject requests that have another id.
 */
public final class ApplicationId {
    private static final Pattern FORM = Pattern.compile("amzn1\\.(ask\\.skill|echo-sdk-ams\\.app)\\.[!-~]{1,100}");

    private ApplicationId() {}

    public static boolean isWellFormed(String text) {
        return FORM.matcher(text).matches();
    }

    /**
     * Returns the id from the ASK CLI's files in the folder. Errors in these files do not affect the skill, so they are
     * not reported.
     */
    static Optional<String> findInProject(SkillFiles files, String folder) {
        return Stream.of(PackagePaths.ASK_STATES_FILE, PackagePaths.ASK_V1_CONFIG_FILE, "ask-resources.json")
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

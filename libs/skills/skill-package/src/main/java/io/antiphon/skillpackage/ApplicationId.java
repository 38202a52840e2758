package io.antiphon.skillpackage;

import io.antiphon.skillpackage.files.PackagePaths;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.source.SourceFile;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The id that Amazon gave a skill, which its code may insist on. The ASK CLI notes it in the project. */
public final class ApplicationId {
    private static final Pattern FORM = Pattern.compile("amzn1\\.(ask\\.skill|echo-sdk-ams\\.app)\\.[!-~]{1,100}");

    private ApplicationId() {}

    public static boolean isWellFormed(String text) {
        return FORM.matcher(text).matches();
    }

    /** A fault in these files is no fault of the skill's, so none is reported. */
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

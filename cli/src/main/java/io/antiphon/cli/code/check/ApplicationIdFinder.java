package io.antiphon.cli.code.check;

import io.antiphon.cli.code.LambdaCode;
import io.antiphon.skillpackage.ApplicationId;
import io.antiphon.skillpackage.SkillPackage;
import io.antiphon.skillpackage.files.PackagePaths;
import io.antiphon.skillpackage.files.SkillFiles;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import tools.jackson.databind.json.JsonMapper;

/**
 * Finds the application id that a skill's code expects in requests, and adds it to the package. The platform sees only
 * the package, not the code.
 */
final class ApplicationIdFinder {
    /** The name before the id distinguishes the skill's own id from the id of another skill that it calls. */
    private static final Pattern NAMED_ID =
            Pattern.compile("(?is)(?:app(?:lication|s)?|skill)_?ids?.{0,120}?[\"'`](amzn1\\.[^\"'`\\s]{1,120})[\"'`]");

    private ApplicationIdFinder() {}

    /**
     * An id in the code overrides a different id in the project's files, because the code would reject requests with
     * that other id.
     */
    static SkillFiles addToPackage(SkillFiles files, SkillPackage skill, LambdaCode code) {
        List<String> ids = code.sources().stream()
                .flatMap(file -> SearchableSource.of(file).matches(NAMED_ID))
                .map(match -> match.group(1))
                .filter(ApplicationId::isWellFormed)
                .toList();
        if (ids.isEmpty() || ids.stream().anyMatch(id -> id.equals(skill.applicationId()))) {
            return files;
        }
        return files.with(
                (skill.folder().isEmpty() ? "" : skill.folder() + "/") + PackagePaths.ASK_STATES_FILE,
                JsonMapper.shared()
                        .writeValueAsBytes(Map.of("profiles", Map.of("default", Map.of("skillId", ids.getFirst())))));
    }
}

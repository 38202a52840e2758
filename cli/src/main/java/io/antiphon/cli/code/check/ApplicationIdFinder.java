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

/** Finds the application id that a skill's code checks requests against. The platform never sees the code, only the package. */
final class ApplicationIdFinder {
    /** The word before it tells the skill's own id from that of a skill which it calls. */
    private static final Pattern NAMED_ID =
            Pattern.compile("(?is)(?:app(?:lication|s)?|skill)_?ids?.{0,120}?[\"'`](amzn1\\.[^\"'`\\s]{1,120})[\"'`]");

    private ApplicationIdFinder() {}

    /** The id in the code wins over another in the project's files, because the code would refuse that one. */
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

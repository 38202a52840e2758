package io.antiphon.dialog.skill;

import io.antiphon.dialog.backend.BackendProperties;
import io.antiphon.flow.Project;
import io.antiphon.flow.Surroundings;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.PackageFinding;
import io.antiphon.messages.Refusal;
import io.antiphon.secrets.Vault;
import io.antiphon.skillpackage.Finding;
import io.antiphon.skillpackage.PackageLimits;
import io.antiphon.skillpackage.SkillFiles;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Reads packages as this installation runs them: for its stage, with its environment and with changed replies. */
@Component
class SkillProjects {

    /** What is stored has passed the gateway's limits, and must still open if those are lowered. */
    private static final PackageLimits NO_LIMITS =
            new PackageLimits(Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE);

    private final Vault vault;
    private final Environment environment;
    private final String stage;

    SkillProjects(Vault vault, Environment environment, BackendProperties properties) {
        this.vault = vault;
        this.environment = environment;
        this.stage = properties.stage();
    }

    SkillFiles open(byte[] sealedZip) {
        return SkillFiles.fromZip(vault.open(sealedZip), NO_LIMITS);
    }

    Project read(SkillRef skill, byte[] sealedZip, Map<Locale, String> replies) {
        return Project.read(
                open(sealedZip),
                new Surroundings(
                        stage, path -> Optional.ofNullable(environment.getProperty(variable(skill, path))), replies));
    }

    static Refusal unusable(String what, List<Finding> errors, List<Finding> warnings) {
        return new Refusal(
                422,
                "INVALID_PACKAGE",
                what + " cannot be used. The first error is: " + errors.getFirst(),
                Map.of("errors", findings(errors), "warnings", findings(warnings)));
    }

    static List<PackageFinding> findings(List<Finding> findings) {
        return findings.stream()
                .map(finding -> new PackageFinding(
                        finding.file(),
                        finding.line(),
                        finding.column() == 0 ? null : finding.column(),
                        finding.message(),
                        finding.remedy()))
                .toList();
    }

    /** No two partners' ids are the same here, so a package can read no variable of another partner's. */
    private static String variable(SkillRef skill, String path) {
        return Stream.of("ANTIPHON_SKILL", skill.partnerId(), skill.skillId(), path)
                .map(SkillRef::inVariables)
                .collect(Collectors.joining("__"));
    }
}

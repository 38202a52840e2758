package io.antiphon.dialog.skill;

import io.antiphon.dialog.backend.SkillBackendProperties;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.PackageFinding;
import io.antiphon.routing.SkillEnvironment;
import io.antiphon.routing.SkillProject;
import io.antiphon.secrets.Encryptor;
import io.antiphon.skillpackage.files.PackageLimits;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.skillpackage.findings.Finding;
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
class StoredSkillReader {

    /** What is stored has passed the gateway's limits, and must still open if those are lowered. */
    private static final PackageLimits NO_LIMITS =
            new PackageLimits(Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE);

    private final Encryptor encryptor;
    private final Environment environment;
    private final String stage;

    StoredSkillReader(Encryptor encryptor, Environment environment, SkillBackendProperties properties) {
        this.encryptor = encryptor;
        this.environment = environment;
        this.stage = properties.stage();
    }

    SkillFiles open(byte[] sealedZip) {
        return SkillFiles.fromZip(encryptor.decrypt(sealedZip), NO_LIMITS);
    }

    SkillProject read(SkillRef skill, byte[] sealedZip, Map<Locale, String> replies) {
        return read(skill, sealedZip, replies, List.of());
    }

    /** Also warns about each channel name in the package that is not among the given channels. */
    SkillProject read(SkillRef skill, byte[] sealedZip, Map<Locale, String> replies, List<String> channels) {
        return SkillProject.read(
                open(sealedZip),
                new SkillEnvironment(
                        stage,
                        path -> Optional.ofNullable(environment.getProperty(variable(skill, path))),
                        replies,
                        channels));
    }

    static ServiceException invalidPackageError(String what, List<Finding> errors, List<Finding> warnings) {
        return new ServiceException(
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
                .map(SkillRef::toEnvironmentName)
                .collect(Collectors.joining("__"));
    }
}

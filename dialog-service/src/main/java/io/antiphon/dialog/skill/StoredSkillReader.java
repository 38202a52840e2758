package io.antiphon.dialog.skill;

import io.antiphon.dialog.backend.SkillBackendProperties;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.PackageFinding;
import io.antiphon.routing.SkillConfigOverrides;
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

/**
 * Decrypts and parses a skill's package, with this installation's stage and environment and with any changed replies.
 */
@Component
class StoredSkillReader {

    /** A stored package has already passed the gateway's limits, and must still open if the operator lowers them. */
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

    SkillFiles open(byte[] encryptedZip) {
        return SkillFiles.fromZip(encryptor.decrypt(encryptedZip), NO_LIMITS);
    }

    SkillProject read(SkillRef skill, byte[] encryptedZip, Map<Locale, String> replies) {
        return read(skill, encryptedZip, replies, List.of());
    }

    /** Also warns about each channel name in the package that is not among the given channels. */
    SkillProject read(SkillRef skill, byte[] encryptedZip, Map<Locale, String> replies, List<String> channels) {
        return SkillProject.read(
                open(encryptedZip),
                new SkillConfigOverrides(
                        stage,
                        path -> Optional.ofNullable(environment.getProperty(variableName(skill, path))),
                        replies,
                        () -> channels));
    }

    static ServiceException invalidPackageError(String subject, List<Finding> errors, List<Finding> warnings) {
        return new ServiceException(
                422,
                "INVALID_PACKAGE",
                subject + " cannot be used. The first error is: " + errors.getFirst(),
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

    /**
     * Returns the environment variable that overrides one of a skill's settings. Two different partner ids never
     * produce the same name, so a package cannot read another partner's variables.
     */
    private static String variableName(SkillRef skill, String path) {
        return Stream.of("ANTIPHON_SKILL", skill.partnerId(), skill.skillId(), path)
                .map(SkillRef::toEnvironmentName)
                .collect(Collectors.joining("__"));
    }
}

package io.antiphon.skillpackage;

import io.antiphon.skillpackage.findings.Finding;
import io.antiphon.skillpackage.findings.Severity;
import java.util.List;

/**
 * The result of reading a skill package.
 *
 * @param skill as much of the skill as could be read. Run it only if {@link #usable()} is true
 * @param findings the errors and warnings, sorted by file and line
 */
public record PackageReadResult(SkillPackage skill, List<Finding> findings) {

    public PackageReadResult {
        findings = List.copyOf(findings);
    }

    public boolean usable() {
        return errors().isEmpty();
    }

    public List<Finding> errors() {
        return withSeverity(Severity.ERROR);
    }

    public List<Finding> warnings() {
        return withSeverity(Severity.WARNING);
    }

    private List<Finding> withSeverity(Severity severity) {
        return findings.stream()
                .filter(finding -> finding.severity() == severity)
                .toList();
    }
}

package io.antiphon.acdl.syntax;

import io.antiphon.skillpackage.findings.Finding;
import io.antiphon.skillpackage.findings.FindingCollector;
import org.jspecify.annotations.Nullable;

/** Stops the compilation of one file or declaration. The compiler catches it and reports its finding. */
public final class AcdlCompileException extends RuntimeException {

    private final transient @Nullable Finding finding;

    public AcdlCompileException(SourcePosition at, String message, String remedy) {
        this(at.error(message, remedy));
    }

    private AcdlCompileException(@Nullable Finding finding) {
        super(String.valueOf(finding), null, false, false);
        this.finding = finding;
    }

    /** Returns an exception without a finding, for an error that has already been reported. */
    public static AcdlCompileException alreadyReported() {
        return new AcdlCompileException(null);
    }

    public void addTo(FindingCollector findings) {
        if (finding != null) {
            findings.add(finding);
        }
    }
}

package io.antiphon.acdl.syntax;

import io.antiphon.skillpackage.Finding;
import io.antiphon.skillpackage.Findings;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Stops the work on one file or declaration. */
public final class FaultException extends RuntimeException {

    private final transient @Nullable Finding finding;

    public FaultException(Place at, String message, String remedy) {
        this(at.error(message, remedy));
    }

    private FaultException(@Nullable Finding finding) {
        super(String.valueOf(finding), null, false, false);
        this.finding = finding;
    }

    /** For a fault that is among the findings already. */
    public static FaultException reported() {
        return new FaultException(null);
    }

    public void addTo(Findings findings) {
        Optional.ofNullable(finding).ifPresent(findings::add);
    }
}

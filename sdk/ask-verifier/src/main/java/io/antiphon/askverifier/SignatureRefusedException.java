package io.antiphon.askverifier;

/**
 * Thrown for a request that Antiphon did not sign, or whose signature is too old. The message is safe to send to the
 * caller.
 *
 * <pre>{@code
 * try {
 *     verifier.verify(header, body);
 * } catch (SignatureRefusedException e) {
 *     return ResponseEntity.status(401).body(e.getMessage());
 * }
 * }</pre>
 */
public final class SignatureRefusedException extends SecurityException {

    /** The check that failed, as in {@code e.reason() == Reason.STALE}. */
    public enum Reason {
        /** There is no header. */
        MISSING,
        /** The header cannot be read. */
        MALFORMED,
        /** No secret gives this signature for this body. */
        MISMATCH,
        /** The signature is right, but its time is too far from now. */
        STALE
    }

    private final Reason reason;

    SignatureRefusedException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    /** The check that failed. */
    public Reason reason() {
        return reason;
    }
}

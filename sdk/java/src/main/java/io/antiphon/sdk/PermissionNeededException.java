package io.antiphon.sdk;

/**
 * Thrown if the user has not granted the permission that a call needs. If the handler does not catch it, the handler's
 * data changes are undone and the user is asked for the permission. If the user agrees, the turn runs again from the
 * start.
 *
 * <pre>{@code
 * try {
 *     context.lists().shopping().add("milk");
 * } catch (PermissionNeededException e) {
 *     return Reply.say("Remember to buy milk."); // in place of asking for e.scope()
 * }
 * }</pre>
 */
public final class PermissionNeededException extends RuntimeException {
    private final String scope;

    public PermissionNeededException(String scope) {
        super("The user has not granted " + scope + ".");
        this.scope = scope;
    }

    public String scope() {
        return scope;
    }
}

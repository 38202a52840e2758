package io.antiphon.sdk;

/**
 * The user has not granted what a call needs. If a handler lets it pass, its changes to data are undone, the user is asked,
 * and after a yes the turn is taken again from its start.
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

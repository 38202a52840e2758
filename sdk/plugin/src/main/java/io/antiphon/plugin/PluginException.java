package io.antiphon.plugin;

/**
 * Stops the command. The user sees the message, and no stack trace.
 *
 * <pre>{@code
 * throw new PluginException("There are changes that are not committed. Commit them, and deploy again.");
 * }</pre>
 */
public class PluginException extends RuntimeException {
    public PluginException(String message) {
        super(message);
    }
}

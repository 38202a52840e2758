package io.antiphon.cli.folder;

import org.jspecify.annotations.Nullable;

/** An error that the user can correct. The command prints only its message, without a stack trace. */
public final class CommandException extends RuntimeException {
    private static final int EXIT_PLATFORM_UNAVAILABLE = 3;

    private final int exitCode;

    public CommandException(String message) {
        this(message, null, 1);
    }

    public CommandException(String message, Throwable cause) {
        this(message, cause, 1);
    }

    private CommandException(String message, @Nullable Throwable cause, int exitCode) {
        super(message, cause);
        this.exitCode = exitCode;
    }

    /**
     * Creates an error that is about the platform and not about the skill. It has its own exit code, so that a script
     * can tell the difference.
     */
    public static CommandException platformUnavailable(String message, @Nullable Throwable cause) {
        return new CommandException(message, cause, EXIT_PLATFORM_UNAVAILABLE);
    }

    public boolean isPlatformUnavailable() {
        return exitCode == EXIT_PLATFORM_UNAVAILABLE;
    }

    public int exitCode() {
        return exitCode;
    }
}

package io.antiphon.cli.folder;

import org.jspecify.annotations.Nullable;

/** A failure that the user can put right. It is shown as its message alone. */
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

    /** One that says nothing about the skill, which a script should be able to tell. */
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

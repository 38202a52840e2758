package io.antiphon.cli.folder;

import org.jspecify.annotations.Nullable;

/** A failure that the user can put right. It is shown as its message alone. */
public final class UserException extends RuntimeException {
    private final int exitCode;

    public UserException(String message) {
        this(message, null, 1);
    }

    public UserException(String message, Throwable cause) {
        this(message, cause, 1);
    }

    private UserException(String message, @Nullable Throwable cause, int exitCode) {
        super(message, cause);
        this.exitCode = exitCode;
    }

    /** One that says nothing about the skill, which a script should be able to tell. */
    public static UserException ofPlatform(String message, @Nullable Throwable cause) {
        return new UserException(message, cause, 3);
    }

    public int exitCode() {
        return exitCode;
    }
}

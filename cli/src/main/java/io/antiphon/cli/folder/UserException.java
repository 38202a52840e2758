package io.antiphon.cli.folder;

import org.jspecify.annotations.Nullable;

/** A failure that the user can put right. It is shown as its message alone. */
public final class UserException extends RuntimeException {
    private static final int OF_PLATFORM = 3;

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
        return new UserException(message, cause, OF_PLATFORM);
    }

    public boolean isOfPlatform() {
        return exitCode == OF_PLATFORM;
    }

    public int exitCode() {
        return exitCode;
    }
}

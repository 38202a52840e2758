package io.antiphon.lambda;

import org.jspecify.annotations.Nullable;

/** Prints the host's own errors. They start with the host's name, because the skill logs to the same stream. */
final class HostErrorLog {

    static final String COMMAND = "antiphon-java-lambda";

    private HostErrorLog() {}

    static void error(String message, @Nullable Throwable cause) {
        System.err.println(COMMAND + ": " + message);
        if (cause != null) {
            cause.printStackTrace(System.err);
        }
    }
}

package io.antiphon.lambda;

import org.jspecify.annotations.Nullable;

/** Writes the host's own errors, under its name, because the skill's logs share the stream. */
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

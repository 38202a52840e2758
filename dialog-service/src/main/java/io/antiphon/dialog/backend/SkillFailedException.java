package io.antiphon.dialog.backend;

import io.antiphon.conversation.SkillError;
import io.antiphon.routing.router.RoutedTurn;
import io.antiphon.routing.router.RoutingException;
import io.antiphon.templates.TemplateException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Thrown when a skill times out, crashes or returns an invalid response. The message is meant for the skill's author.
 */
public final class SkillFailedException extends Exception {

    private final transient SkillError error;

    private SkillFailedException(SkillError.Type type, String message, @Nullable Throwable cause) {
        super(message, cause, false, false);
        this.error = new SkillError(type, message);
    }

    public static SkillFailedException invalid(String message) {
        return new SkillFailedException(SkillError.Type.INVALID_RESPONSE, message, null);
    }

    static SkillFailedException timedOut(Duration timeout) {
        return new SkillFailedException(
                SkillError.Type.ENDPOINT_TIMEOUT,
                "The skill did not answer within %d ms.".formatted(timeout.toMillis()),
                null);
    }

    static SkillFailedException internalError(String message, @Nullable Throwable cause) {
        return new SkillFailedException(SkillError.Type.INTERNAL_SERVICE_ERROR, message, cause);
    }

    /**
     * Wraps an exception from a skill. If the platform's own message explains it, the class name and stack trace are
     * left out.
     */
    static SkillFailedException from(Throwable cause) {
        if (cause instanceof SkillFailedException failure) {
            return failure;
        }
        return cause instanceof RoutingException
                        || cause instanceof TemplateException
                        || cause instanceof RoutedTurn.DescribedError
                ? internalError(String.valueOf(cause.getMessage()), null)
                : internalError("The skill threw " + cause, cause);
    }

    public SkillError error() {
        return error;
    }
}

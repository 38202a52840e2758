package io.antiphon.dialog.backend;

import io.antiphon.conversation.SkillError;
import io.antiphon.routing.router.RoutedTurn;
import io.antiphon.routing.router.RoutingException;
import io.antiphon.templates.TemplateException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The skill hung, crashed or answered nonsense. */
public final class SkillFailedException extends Exception {

    private final transient SkillError error;

    private SkillFailedException(SkillError.Type type, String message, @Nullable Throwable cause) {
        super(message, cause, false, false);
        this.error = new SkillError(type, message);
    }

    public static SkillFailedException invalid(String fault) {
        return new SkillFailedException(SkillError.Type.INVALID_RESPONSE, fault, null);
    }

    static SkillFailedException timedOut(Duration time) {
        return new SkillFailedException(
                SkillError.Type.ENDPOINT_TIMEOUT,
                "The skill did not answer within %d ms.".formatted(time.toMillis()),
                null);
    }

    static SkillFailedException internalError(String message, @Nullable Throwable cause) {
        return new SkillFailedException(SkillError.Type.INTERNAL_SERVICE_ERROR, message, cause);
    }

    /** A fault that the platform has put into words needs no class name or stack trace. */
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

package io.antiphon.templates;

/**
 * Thrown when an expression or template is malformed or cannot be evaluated. The message is written for the skill's
 * author.
 */
public final class TemplateException extends RuntimeException {

    public TemplateException(String message) {
        super(message, null, false, false);
    }
}

package io.antiphon.templates;

/** An expression or template is malformed, or cannot be evaluated. The message is for its author. */
public final class TemplateException extends RuntimeException {

    public TemplateException(String message) {
        super(message, null, false, false);
    }
}

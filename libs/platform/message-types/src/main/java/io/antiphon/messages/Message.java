package io.antiphon.messages;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a record as a request or a fact.
 *
 * <pre>{@code
 * @Message(owner = "alerts", name = "TimerRang")
 * public record TimerRang(String key, String timerId) implements Fact {}
 * }</pre>
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Message {

    /** The service that answers the request, or publishes the fact. */
    String owner();

    /** The message's type on the wire. It must never change once released, even if the record is renamed. */
    String name();

    /**
     * Readers ignore fields that they do not know, so adding one keeps the version. Raise it only for a change that an
     * older reader would misread: such a reader then refuses the message.
     */
    int version() default 1;
}
